package cazac.server;

import cazac.v1.Credit;
import cazac.v1.RunRequest;
import com.google.protobuf.ByteString;
import io.grpc.Status;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** The ZeroMQ port of all blocks: a ROUTER socket, and the one thread that may touch it. */
final class DataPort implements AutoCloseable {
  // For each peer. A client that keeps to its window never comes near it.
  private static final int MAX_QUEUED_CHUNKS = 64;

  private static final SecureRandom RANDOM = new SecureRandom();

  private final ZContext context = new ZContext();
  private final ZMQ.Socket router = context.createSocket(SocketType.ROUTER);
  private final Map<ByteString, Route> routes = new ConcurrentHashMap<>();
  private final Queue<Runnable> outgoing = new ConcurrentLinkedQueue<>();
  private final ZMQ.Socket wakeUpReceiver = context.createSocket(SocketType.PULL);
  private final ZMQ.Socket wakeUpSender = context.createSocket(SocketType.PUSH);
  private final int port;
  private volatile boolean closed;
  private boolean stopped;

  DataPort(InetAddress host, int wantedPort) throws IOException {
    boolean six = host instanceof Inet6Address;
    router.setIPv6(six);
    router.setRouterMandatory(true);
    router.setHWM(MAX_QUEUED_CHUNKS);
    router.setMaxMsgSize(Pacing.MAX_MESSAGE_BYTES);
    String address = six ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
    try {
      router.bind("tcp://" + address + ":" + (wantedPort == 0 ? "*" : wantedPort));
    } catch (ZMQException refused) {
      context.close();
      throw new IOException(
          "cannot listen on %s port %d: check the address, or choose another --data-port"
              .formatted(address, wantedPort),
          refused);
    }
    String endpoint = router.getLastEndpoint();
    port = Integer.parseInt(endpoint.substring(endpoint.lastIndexOf(':') + 1));
    wakeUpReceiver.bind("inproc://wake-up");
    wakeUpSender.connect("inproc://wake-up");
    Thread thread = new Thread(this::serve, "data-port");
    thread.setDaemon(true);
    thread.start();
  }

  int port() {
    return port;
  }

  /** Makes a secret, and delivers what arrives under it to an inbox. */
  Route route(Inbox inbox) {
    byte[] secret = new byte[DataFrames.SECRET_BYTES];
    RANDOM.nextBytes(secret);
    Route route = new Route(ByteString.copyFrom(secret), inbox);
    routes.put(route.secret, route);
    return route;
  }

  @Override
  public void close() {
    closed = true;
    wakeUp();
  }

  private void wakeUp() {
    synchronized (wakeUpSender) {
      if (!stopped) {
        wakeUpSender.send(new byte[0], ZMQ.DONTWAIT);
      }
    }
  }

  private void serve() {
    try (ZMQ.Poller poller = context.createPoller(2)) {
      poller.register(router, ZMQ.Poller.POLLIN);
      poller.register(wakeUpReceiver, ZMQ.Poller.POLLIN);
      while (!closed) {
        poller.poll();
        if (poller.pollin(0)) {
          receive();
        }
        if (poller.pollin(1)) {
          wakeUpReceiver.recv();
          for (Runnable send = outgoing.poll(); send != null; send = outgoing.poll()) {
            send.run();
          }
        }
      }
    } finally {
      synchronized (wakeUpSender) {
        stopped = true;
        context.close();
      }
    }
  }

  // A message without a known secret belongs to no block, so there is nobody to tell about it.
  private void receive() {
    byte[] peer = router.recv();
    List<byte[]> frames = new ArrayList<>();
    while (router.hasReceiveMore()) {
      frames.add(router.recv());
    }
    DataFrames message = DataFrames.parse(frames).orElse(null);
    Route route = message == null ? null : routes.get(message.secret());
    if (route != null) {
      route.peer = peer;
      route.inbox.add(
          message.chunk().getStreamsCount() == 0
              ? RunRequest.newBuilder().setCredit(Credit.getDefaultInstance()).build()
              : RunRequest.newBuilder().setChunk(message.chunk()).build());
    }
  }

  /** One block's share of the port. */
  final class Route {
    private final ByteString secret;
    private final Inbox inbox;
    private final Semaphore freeSlots = new Semaphore(4);
    private volatile byte[] peer;

    private Route(ByteString secret, Inbox inbox) {
      this.secret = secret;
      this.inbox = inbox;
    }

    int port() {
      return port;
    }

    ByteString secret() {
      return secret;
    }

    boolean hasPeer() {
      return peer != null;
    }

    void send(byte[] header, byte[][] streams) throws InterruptedException {
      freeSlots.acquire();
      outgoing.add(() -> transmit(header, streams));
      wakeUp();
    }

    void close() {
      routes.remove(secret);
    }

    private void transmit(byte[] header, byte[][] streams) {
      freeSlots.release();
      try {
        if (router.send(peer, ZMQ.SNDMORE | ZMQ.DONTWAIT)) {
          router.sendMore(header);
          for (int s = 0; s < streams.length; s++) {
            router.send(streams[s], s < streams.length - 1 ? ZMQ.SNDMORE : 0);
          }
        } else {
          inbox.fail(
              Status.RESOURCE_EXHAUSTED.withDescription(
                  "the client gave credit for samples that it does not read: keep to the window"));
        }
      } catch (ZMQException gone) {
        inbox.fail(Status.UNAVAILABLE.withDescription("the client's ZeroMQ connection has closed"));
      }
    }
  }
}
