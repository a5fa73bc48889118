// Mixes and resamples an emission to what a receiver gets of it. It shares no code with the blocks under test.
#pragma once

#include <cmath>
#include <utility>

#include "emission.hpp"

// A run of a receiver's samples, in true time and frequency.
struct Capture {
  double freqHz;
  double rateHz;
  double startS;
  size_t count;
};

class Downconverter {
 public:
  explicit Downconverter(std::string name) : emission(std::move(name)) {}

  // Whether the transmitter has got far enough for this capture.
  bool isReady(const Capture& capture) {
    if (!emission.description()) return false;
    design(capture);
    return emission.reaches(int64_t(position(capture, capture.count)) + half + 2);
  }

  // Only after isReady.
  void addTo(Sample* out, const Capture& capture) const {
    if (widthHz <= 0) return;
    const Description& from = *emission.description();
    int64_t first = int64_t(std::floor(position(capture, 0))) - half + 1;
    std::vector<Sample> centred(int64_t(std::floor(position(capture, capture.count))) + half + 1 - first);
    emission.copy(first, centred);
    Oscillator down(-middleHz * first / from.rateHz, -middleHz / from.rateHz);
    for (Sample& each : centred) each *= down.next();
    double shiftHz = from.freqHz + middleHz - capture.freqHz, start = position(capture, 0);
    Oscillator up(shiftHz * start / from.rateHz, shiftHz / capture.rateHz);
    for (size_t n = 0; n < capture.count; n++) {
      double at = position(capture, n), whole = std::floor(at);
      const float* taps = &kernel[4 * half * int((at - whole) * PHASES + 0.5)];
      out[n] += filter(&centred[int64_t(whole) - half + 1 - first], taps) * up.next();
    }
  }

 private:
  static constexpr int PHASES = 1024;
  // The filter's length to each side, in samples of the lower rate.
  static constexpr int REACH = 16;

  // So many sums side by side let the compiler use vectors. A filter's floats are a multiple of it.
  static constexpr int LANES = 16;

  class Oscillator {
   public:
    Oscillator(double firstCycles, double cyclesPerSample) : phase(turn(firstCycles)), step(turn(cyclesPerSample)) {}

    Sample next() { return Sample(std::exchange(phase, phase * step)); }

   private:
    static std::complex<double> turn(double cycles) { return std::polar(1., 2 * M_PI * (cycles - std::floor(cycles))); }

    std::complex<double> phase, step;
  };

  // Each tap stands twice, for I and for Q.
  Sample filter(const Sample* near, const float* taps) const {
    const float* values = reinterpret_cast<const float*>(near);
    float sums[LANES] = {};
    for (int k = 0; k < 4 * half; k += LANES) {
#pragma GCC unroll 16
      for (int lane = 0; lane < LANES; lane++) sums[lane] += values[k + lane] * taps[k + lane];
    }
    Sample sum = 0;
    for (int lane = 0; lane < LANES; lane += 2) sum += Sample(sums[lane], sums[lane + 1]);
    return sum;
  }

  // Where one of the receiver's samples lies among those of the emission.
  double position(const Capture& capture, size_t n) const {
    const Description& from = *emission.description();
    return (capture.startS + n / capture.rateHz - from.startS) * from.rateHz;
  }

  // A sinc under a Blackman window passes the band that both have.
  void design(const Capture& capture) {
    if (designedFor == std::pair(capture.freqHz, capture.rateHz)) return;
    designedFor = {capture.freqHz, capture.rateHz};
    const Description& from = *emission.description();
    double low = std::max(-from.rateHz / 2, capture.freqHz - from.freqHz - capture.rateHz / 2);
    double high = std::min(from.rateHz / 2, capture.freqHz - from.freqHz + capture.rateHz / 2);
    middleHz = (low + high) / 2;
    // The rest is for the filter's slopes.
    widthHz = high - low - 0.1 * std::min(from.rateHz, capture.rateHz);
    half = LANES / 4 * int(std::ceil(REACH * std::max(1.0, from.rateHz / capture.rateHz) / (LANES / 4)));
    kernel.clear();
    for (int phase = 0; phase <= PHASES && widthHz > 0; phase++) {
      for (int k = 1 - half; k <= half; k++) {
        double x = M_PI * (k - double(phase) / PHASES), share = widthHz / from.rateHz;
        double window = 0.42 + 0.5 * std::cos(x / half) + 0.08 * std::cos(2 * x / half);
        kernel.insert(kernel.end(), 2, float(window * (x == 0 ? share : std::sin(share * x) / x)));
      }
    }
  }

  mutable Emission emission;
  std::pair<double, double> designedFor;
  // The common band, about the emission's centre.
  double middleHz = 0;
  double widthHz = 0;
  int half = 0;
  std::vector<float> kernel;
};
