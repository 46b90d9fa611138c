#include <algorithm>
#include <cstdint>
#include <istream>
#include <nlohmann/json.hpp>
#include <streambuf>
#include <string>
#include <utility>
#include <vector>

#include "io/graphs/draft/attributes.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// Hands out the text token by token, with numbers in quotes. So the library rounds none of them,
// and takes Python's `Infinity` and `NaN`.
class QuotedNumbers : public std::streambuf {
 public:
  explicit QuotedNumbers(std::string_view text) : rest_(text) {}
  [[nodiscard]] std::size_t line() const { return line_; }

 private:
  int_type underflow() override {
    if (rest_.empty()) return traits_type::eof();
    std::size_t size = 1;
    if (rest_[0] == '"') {
      while (size < rest_.size() && rest_[size] != '"') size += rest_[size] == '\\' ? 2 : 1;
      ++size;
    } else {
      size = std::max(size, rest_.find_first_of(" \t\n,:\"[]{}"));
    }
    token_ = rest_.substr(0, size);
    rest_.remove_prefix(token_.size());
    if (token_ == "\n") ++line_;
    if (is_number(token_) || token_ == "NaN") token_ = '"' + token_ + '"';
    setg(token_.data(), token_.data(), token_.data() + token_.size());
    return traits_type::to_int_type(token_[0]);
  }

  std::string_view rest_;
  std::string token_;
  std::size_t line_ = 1;
};

class RecordWalk : public nlohmann::json::json_sax_t {
 public:
  RecordWalk(const QuotedNumbers& input, const Draft& draft, const JsonVisitor& visit)
      : input_(&input), draft_(&draft), visit_(&visit) {}

  bool null() override { return add(""); }
  bool boolean(bool value) override { return add(value ? "true" : "false"); }
  bool string(std::string& value) override { return add(value); }
  bool number_integer(std::int64_t value) override { return add(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) override { return add(std::to_string(value)); }
  bool number_float(double, const std::string& value) override { return add(value); }
  bool binary(binary_t&) override { return true; }
  bool key(std::string& name) override {
    key_ = name;
    return true;
  }

  bool start_object(std::size_t) override {
    if (open_.empty()) return open(Part::document);
    if (in(Part::list)) {
      record_.clear();
      record_line_ = input_->line();
      return open(Part::record);
    }
    const bool merged = in(Part::record) && is_one_of(key_, {"data", "attributes"});
    if (!merged) add("{...}");
    if (in(Part::document) && key_ == "options") return open(Part::options);
    const bool kept = in(Part::record) && open_.size() < 6 && key_.size() < 40;
    return open(kept ? Part::record : Part::ignored, merged ? open_.back().prefix : name() + '.');
  }

  bool start_array(std::size_t) override {
    if (open_.empty())
      draft_->fail(input_->line(),
                   "this is a list in brackets, not an object of node-link JSON; write edges or a "
                   "matrix without brackets");
    if (in(Part::document)) list_ = key_;
    add(in(Part::list) ? "" : "(");
    if (in(Part::document)) return open(Part::list);
    return open(in(Part::record) || in(Part::tuple) ? Part::tuple : Part::ignored);
  }

  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t, const std::string& token,
                   const nlohmann::json::exception& error) override {
    const bool cut = std::string_view(error.what()).find("unexpected end of input") != nowhere;
    const std::string_view last =
        std::string_view(token).substr(token.size() - std::min<std::size_t>(token.size(), 30));
    draft_->fail(input_->line(), cut ? "the JSON ends early; the file may be cut off"
                                     : "this is not valid JSON, at the end of " + quote(last));
  }

  DecodedAttributes document;

 private:
  enum class Part : std::uint8_t { document, options, list, record, tuple, ignored };

  struct Level {
    Part part;
    std::string prefix;  // Of the names of its members.
    bool is_attributes;  // Whether it is graphology's object for data, whatever their names.
  };

  [[nodiscard]] bool in(Part part) const { return !open_.empty() && open_.back().part == part; }

  [[nodiscard]] std::string name() const {
    const bool shadows =
        open_.back().is_attributes && is_one_of(key_, {"id", "key", "source", "target"});
    return (shadows ? "attributes." : open_.back().prefix) + key_;
  }

  bool add(std::string_view value) {
    if (in(Part::list)) (*visit_)(list_, {{"id", std::string(value)}}, input_->line());
    if (in(Part::document)) document.emplace_back(key_, value);
    if (in(Part::options) && key_ == "type") document.emplace_back("options.type", value);
    if (in(Part::record)) record_.emplace_back(name(), value);
    if (in(Part::tuple)) {
      std::string& tuple = record_.back().second;
      tuple.append(tuple.ends_with('(') ? "" : ", ").append(value);
    }
    check_attributes(std::max(document.size(), record_.size()), *draft_, input_->line());
    return true;
  }

  bool open(Part part, std::string prefix = "") {
    open_.push_back({part, std::move(prefix), in(Part::record) && key_ == "attributes"});
    draft_->check_nesting(open_.size(), input_->line());
    return true;
  }

  bool close() {
    const Part part = open_.back().part;
    open_.pop_back();
    if (part == Part::tuple) record_.back().second += ')';
    if (part == Part::record && in(Part::list)) (*visit_)(list_, record_, record_line_);
    return true;
  }

  const QuotedNumbers* input_;
  const Draft* draft_;
  const JsonVisitor* visit_;
  std::vector<Level> open_;
  std::string key_;
  std::string list_;
  DecodedAttributes record_;
  std::size_t record_line_ = 0;
};

}  // namespace

DecodedAttributes for_each_json_record(std::string_view text, const Draft& draft,
                                       const JsonVisitor& visit) {
  QuotedNumbers input(text);
  std::istream stream(&input);
  RecordWalk walk(input, draft, visit);
  nlohmann::json::sax_parse(stream, &walk);
  return std::move(walk.document);
}

}  // namespace congest::io
