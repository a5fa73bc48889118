package cazac.dsp;

/**
 * A value or an input that the user has to correct. Its message names the value and the remedy, and
 * is shown without a stack trace. Any other unchecked exception is a fault of this project.
 */
public class BadInputException extends IllegalArgumentException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
