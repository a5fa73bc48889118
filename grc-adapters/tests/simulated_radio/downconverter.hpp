// Mixes and resamples an emission to what a receiver gets of it. It shares no code with the blocks under test.
#pragma once

#include <cmath>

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
    for (size_t n = 0; n < centred.size(); n++) {
      int64_t index = first + int64_t(n);
      centred[n] = emission.at(index) * turn(-middleHz * index / from.rateHz);
    }
    for (size_t n = 0; n < capture.count; n++) {
      double at = position(capture, n), whole = std::floor(at);
      const float* taps = &kernel[2 * half * std::lround((at - whole) * PHASES)];
      const Sample* near = &centred[int64_t(whole) - half + 1 - first];
      Sample sum = 0;
      for (int k = 0; k < 2 * half; k++) sum += near[k] * taps[k];
      out[n] += sum * turn((from.freqHz + middleHz - capture.freqHz) * at / from.rateHz);
    }
  }

 private:
  static constexpr int PHASES = 1024;
  // The filter's length to each side, in samples of the lower rate.
  static constexpr int REACH = 16;

  static Sample turn(double cycles) { return std::polar(1.f, float(2 * M_PI * (cycles - std::floor(cycles)))); }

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
    half = int(std::ceil(REACH * std::max(1.0, from.rateHz / capture.rateHz)));
    kernel.clear();
    for (int phase = 0; phase <= PHASES && widthHz > 0; phase++) {
      for (int k = 1 - half; k <= half; k++) {
        double x = M_PI * (k - double(phase) / PHASES), share = widthHz / from.rateHz;
        double window = 0.42 + 0.5 * std::cos(x / half) + 0.08 * std::cos(2 * x / half);
        kernel.push_back(float(window * (x == 0 ? share : std::sin(share * x) / x)));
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
