// The transmit side of a simulated radio. It writes an emission, and in NAME.bursts where each burst has ended.
#pragma once

#include <cmath>

#include "emission.hpp"

class Transmitter {
 public:
  Transmitter(const Options& options, double freqHz, double rateHz)
      : samples(options.text("sends") + ".cf32", std::ios::binary),
        bursts(options.text("sends") + ".bursts"),
        total(std::llround(options.number("seconds") * rateHz)) {
    double crystal = 1 + 1e-6 * options.number("ppm");
    Description{freqHz * crystal, rateHz * crystal, total, false, options.number("start")}.write(options.text("sends"));
  }

  // Whether it has taken all that it takes.
  bool isIdle() const { return sent == total; }

  // As SoapySDR's writeStream.
  int write(const Sample* in, size_t most, bool endsBurst) {
    auto count = size_t(std::min<int64_t>(most, total - sent));
    samples.write(reinterpret_cast<const char*>(in), count * sizeof(Sample)).flush();
    sent += count;
    if (endsBurst && count == most) bursts << sent << std::endl;
    return int(count);
  }

 private:
  std::ofstream samples;
  std::ofstream bursts;
  const int64_t total;
  int64_t sent = 0;
};
