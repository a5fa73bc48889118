// The options of a simulated radio or an emission, which are SoapySDR's "key=value, key=value".
#pragma once

#include <SoapySDR/Types.hpp>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

class Options {
 public:
  // Later options take the place of earlier ones.
  Options& add(const SoapySDR::Kwargs& more) {
    for (const auto& [key, value] : more) values[key] = value;
    return *this;
  }

  Options& add(const std::string& text) { return add(SoapySDR::KwargsFromString(text)); }

  const std::string& text(const std::string& key) const {
    auto found = values.find(key);
    if (found == values.end()) throw std::invalid_argument("the simulated radio needs the option " + key);
    return found->second;
  }

  double number(const std::string& key) const { return std::stod(text(key)); }

  // "a;b;c"
  std::vector<std::string> list(const std::string& key) const {
    std::vector<std::string> items;
    std::istringstream in(text(key));
    for (std::string item; std::getline(in, item, ';');) items.push_back(item);
    return items;
  }

  // "1:2;3", where a number alone stands for both.
  std::vector<std::pair<double, double>> pairs(const std::string& key) const {
    std::vector<std::pair<double, double>> items;
    for (const auto& item : list(key)) {
      items.emplace_back(std::stod(item), std::stod(item.substr(item.find(':') + 1)));
    }
    return items;
  }

 private:
  SoapySDR::Kwargs values;
};
