#include <expat.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <new>
#include <string>

#include "io/graphs/graphml_items.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// Hands out a text in chunks, without the slips of hand-written XML on which Expat would stop.
class XmlRepair {
 public:
  explicit XmlRepair(std::string_view text) : rest_(text) {}

  // Empty at the end.
  std::string_view next() {
    constexpr std::size_t chunk_size = std::size_t{1} << 20U;
    // Expat scans a tag anew with each chunk, so a chunk never ends inside one.
    for (chunk_.clear(); !rest_.empty() && (chunk_.size() < chunk_size || in_tag_);) step();
    return chunk_;
  }
  [[nodiscard]] std::size_t flawed_line() const { return flawed_line_; }

 private:
  void step() {
    const char c = rest_.front();
    if (c == '<' && quote_ == 0 && took_section()) return;
    rest_.remove_prefix(1);
    if (c == '\n') ++line_;
    if (c == '&') {
      repair_reference();
    } else if (c == '<' && quote_ != 0) {
      chunk_ += "&lt;";
    } else if (static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\t') {
      add_flaw();
    } else {
      chunk_ += c;
    }
    if (in_tag_ && (c == '"' || c == '\'') && (quote_ == 0 || quote_ == c))
      quote_ = quote_ == c ? '\0' : c;
    if (quote_ == 0 && (c == '<' || c == '>')) in_tag_ = c == '<';
  }

  // Of a comment or an instruction only the line ends stay, so `--` inside one does no harm.
  bool took_section() {
    const bool is_data = rest_.starts_with("<![CDATA[");
    if (!is_data && !rest_.starts_with("<!--") && !rest_.starts_with("<?")) return false;
    std::string_view closer = is_data ? "]]>" : "-->";
    if (rest_[1] == '?') closer = "?>";
    const std::size_t end = rest_.find(closer, 2);
    const std::string_view section = rest_.substr(0, end == nowhere ? end : end + closer.size());
    const std::size_t line_ends = std::ranges::count(section, '\n');
    chunk_ += is_data || end == nowhere ? std::string(section) : std::string(line_ends, '\n');
    line_ += line_ends;
    rest_.remove_prefix(section.size());
    return true;
  }

  // An ampersand that starts no reference, as in AT&T, means itself.
  void repair_reference() {
    const auto in_name = [](char c) { return is_letter(c) || is_digit(c) || c == '#' || c == '_'; };
    const std::size_t size = std::ranges::find_if_not(rest_, in_name) - rest_.begin();
    if (size == 0 || !rest_.substr(size).starts_with(';')) {
      chunk_ += "&amp;";
    } else if (referenced_character(rest_.substr(0, size))) {
      chunk_ += '&';
    } else {
      add_flaw();
    }
  }

  void add_flaw() {
    chunk_ += xml_flaw;
    if (flawed_line_ == 0) flawed_line_ = line_;
  }

  std::string_view rest_;
  std::string chunk_;
  std::size_t line_ = 1;
  std::size_t flawed_line_ = 0;
  bool in_tag_ = false;
  char quote_ = 0;  // The mark that opened the value of an attribute.
};

class XmlWalk {
 public:
  XmlWalk(const Draft& draft, const XmlVisitor& visitor)
      : draft_(&draft), visitor_(&visitor), parser_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), handler<&XmlWalk::open>, handler<&XmlWalk::close>);
    XML_SetCharacterDataHandler(parser_.get(), handler<&XmlWalk::text>);
    XML_SetEntityDeclHandler(parser_.get(),
                             [](void* walk, auto...) { handler<&XmlWalk::refuse_entity>(walk); });
  }

  // An empty chunk ends the document.
  void feed(std::string_view chunk) {
    const auto status = XML_Parse(parser_.get(), chunk.data(), static_cast<int>(chunk.size()),
                                  chunk.empty() ? 1 : 0);
    if (error_) std::rethrow_exception(error_);
    if (status == XML_STATUS_OK) return;
    const XML_Error code = XML_GetErrorCode(parser_.get());
    if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    std::string cause = XML_ErrorString(code);
    if (code == XML_ERROR_DUPLICATE_ATTRIBUTE) cause = "an attribute is repeated";
    if (code == XML_ERROR_JUNK_AFTER_DOC_ELEMENT) cause = "text or a second document starts here";
    if (chunk.empty()) cause = "it ends early; the file may be cut off";
    draft_->fail(line(), "this is not well-formed XML: " + cause);
  }

 private:
  // No exception may pass through Expat, which is C.
  template <auto method, class... Arguments>
  static void handler(void* data, Arguments... arguments) {
    auto* walk = static_cast<XmlWalk*>(data);
    if (walk->error_) return;
    try {
      (walk->*method)(arguments...);
    } catch (...) {
      walk->error_ = std::current_exception();
      XML_StopParser(walk->parser_.get(), XML_FALSE);
    }
  }

  [[nodiscard]] std::size_t line() const { return XML_GetCurrentLineNumber(parser_.get()); }

  void open(const char* tag, const char** pairs) {
    draft_->check_nesting(++depth_, line());
    attributes_.clear();
    for (; *pairs != nullptr; pairs += 2) attributes_.push_back({pairs[0], pairs[1]});
    visitor_->open(tag, attributes_, line());
  }
  void text(const char* chunk, int size) { visitor_->text(std::string_view(chunk, size)); }
  void close(const char*) {
    --depth_;
    visitor_->close();
  }
  void refuse_entity() {
    draft_->fail(line(), "the file declares an XML entity; entities are never loaded or expanded");
  }

  const Draft* draft_;
  const XmlVisitor* visitor_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  std::exception_ptr error_;
  Attributes attributes_;
  std::size_t depth_ = 0;
};

}  // namespace

std::size_t walk_xml(std::string_view text, const Draft& draft, const XmlVisitor& visitor) {
  XmlWalk walk(draft, visitor);
  XmlRepair repair(text);
  for (auto chunk = repair.next(); !chunk.empty(); chunk = repair.next()) walk.feed(chunk);
  walk.feed("");
  return repair.flawed_line();
}

}  // namespace congest::io
