// The functions that cross into JavaScript. The page puts a Tree in the inbox (see front/wire.ts),
// and the core puts JSON in the outbox. A question to the page is raw bytes instead.
#include <cstdint>
#include <sstream>

#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "web/bridge/bridge.hpp"

// The page reads the outbox and answers in the inbox before this returns.
extern "C" void lab_ask_host();

namespace cpmtrace::web {
namespace {

std::string inbox;
std::string outbox;

std::string_view take_bytes(std::string_view& wire, std::size_t count) {
  if (count > wire.size()) throw std::logic_error("a message from the page is cut short");
  const std::string_view taken = wire.substr(0, count);
  wire.remove_prefix(count);
  return taken;
}

// Four bytes, the highest first.
std::size_t take_count(std::string_view& wire) {
  std::size_t count = 0;
  for (const char byte : take_bytes(wire, 4)) count = count << 8U | static_cast<std::uint8_t>(byte);
  return count;
}

Tree take_tree(std::string_view& wire) {
  Tree tree;
  tree.shape = static_cast<Tree::Shape>(take_count(wire));
  tree.line = take_count(wire);
  tree.key = take_bytes(wire, take_count(wire));
  tree.text = take_bytes(wire, take_count(wire));
  tree.items.resize(take_count(wire));
  for (Tree& item : tree.items) item = take_tree(wire);
  return tree;
}

Tree received() {
  std::string_view wire = inbox;
  return take_tree(wire);
}

template <typename Write>
void send(const Write& write_members) {
  std::ostringstream output;
  JsonWriter json(output);
  write_members(json.begin_object());
  json.end();
  outbox = output.str();
}

void send_error(const std::string& message, std::size_t line, const std::string& placed = "") {
  send([&](JsonWriter& json) {
    json.key("error").text(message).key("line").integer(line).key("placed").text(placed);
  });
}

void serve(const Tree& call) {
  using Operation = void (*)(const Tree&, JsonWriter&);
  constexpr std::pair<std::string_view, Operation> kOperations[] = {
      {"catalogue", list_methods},  {"read", read_source},     {"exercise", make_exercise},
      {"optimum", find_optimum},    {"narrate", narrate},      {"export", export_file},
      {"mark", mark_work},          {"draw", draw_work},       {"bars", move_bars},
      {"worksheet", read_work},     {"keys", find_class_keys}, {"list", read_class_list},
      {"preview", preview_variant}, {"set", set_exercise},     {"recognise", recognise_drop},
      {"grade", grade_submissions}};
  for (const auto& operation : kOperations) {
    if (operation.first != text_at(call, "operation")) continue;
    return send([&](JsonWriter& json) { operation.second(member(call, "request"), json); });
  }
  throw std::logic_error("the page asked for an unknown operation");
}

}  // namespace

Tree ask(std::string_view service, std::string_view subject, std::string_view bytes) {
  outbox.assign(service).append(1, '\0').append(subject).append(1, '\0').append(bytes);
  lab_ask_host();
  return received();
}

extern "C" {

char* lab_inbox(std::size_t size) {
  inbox.resize(size);
  return inbox.data();
}

const char* lab_outbox() { return outbox.data(); }

std::size_t lab_outbox_size() { return outbox.size(); }

void lab_call() {
  try {
    serve(received());
  } catch (const InputError& error) {
    send_error(error.message(), error.line(), error.what());
  } catch (const std::bad_alloc&) {
    send_error("this is too large for a browser; use the cpmtrace program", 0);
  } catch (const std::exception& error) {
    send_error(std::string("cpmtrace has a fault: ") + error.what(), 0);
  }
}

}  // extern "C"

}  // namespace cpmtrace::web
