#include "graph/distance_format.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <numeric>
#include <stdexcept>

#include "graph/big_integer.hpp"

namespace congest {
namespace {

class WordDigits {
 public:
  explicit WordDigits(std::uint64_t word)
      : size_(std::to_chars(digits_.data(), digits_.data() + digits_.size(), word).ptr -
              digits_.data()) {}
  [[nodiscard]] std::string_view text() const { return {digits_.data(), size_}; }

 private:
  std::array<char, 20> digits_{};
  std::size_t size_;
};

// Appends the point and what follows it, for the number digits / 10^places, which is below 1.
void append_places(std::string& text, std::string_view digits, std::size_t places) {
  if (digits == "0") return;
  text += '.';
  text.append(places - digits.size(), '0');
  text += digits.substr(0, digits.find_last_not_of('0') + 1);
}

std::size_t divide_out(BigInteger& value, unsigned factor) {
  std::size_t count = 0;
  for (; value % factor == 0; ++count) value /= factor;
  return count;
}

}  // namespace

DistanceFormat::DistanceFormat(const Weight& denominator) : denominator_(denominator) {
  if (denominator == 0) throw std::invalid_argument("a denominator may not be zero");
  BigInteger rest = to_big_integer(denominator);
  const std::size_t twos = divide_out(rest, 2);
  const std::size_t fives = divide_out(rest, 5);
  recurring_ = to_weight(rest);
  places_ = std::max(twos, fives);
  multiplier_ = to_weight(power(2, places_ - twos) * power(5, places_ - fives));
}

std::string DistanceFormat::operator()(const Weight& distance) const {
  std::string text;
  append(text, distance);
  return text;
}

void DistanceFormat::append(std::string& text, const Weight& distance) const {
  if (!distance.is_word() || !denominator_.is_word() || places_ > word_digits) {
    append_big(text, distance);
    return;
  }
  const std::uint64_t p = distance.word();
  const std::uint64_t q = denominator_.word();
  if (q == 1) {
    text += WordDigits(p).text();
  } else if (p % recurring_.word() == 0) {
    text += WordDigits(p / q).text();
    append_places(text, WordDigits(p % q / recurring_.word() * multiplier_.word()).text(), places_);
  } else {
    const std::uint64_t common = std::gcd(p, q);
    text.append(WordDigits(p / common).text()).append("/").append(WordDigits(q / common).text());
  }
}

void DistanceFormat::append_big(std::string& text, const Weight& distance) const {
  const BigInteger p = to_big_integer(distance);
  const BigInteger q = to_big_integer(denominator_);
  const BigInteger recurring = to_big_integer(recurring_);
  if (p % recurring == 0) {
    text += BigInteger(p / q).str();
    append_places(text, BigInteger(p % q / recurring * to_big_integer(multiplier_)).str(), places_);
  } else {
    const BigInteger common = gcd(p, q);
    text += BigInteger(p / common).str() + "/" + BigInteger(q / common).str();
  }
}

}  // namespace congest
