#include "read/roster.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostIdBytes = 200;
constexpr std::size_t kMostRowsAboveHeader = 20;

// Headers in folded letters and digits. The first kind of id that a list has is the one used.
struct IdHeaders {
  std::string_view
      first_known;  // To the first release. These must not change: see variant_key_in().
  std::string_view others{};
};
constexpr IdHeaders kIdHeaders[] = {
    {"id|studentid|idnumber|studentnumber|studentno|studentnr|studentidnumber|sid|candidatenumber|"
     "registrationnumber|regno|rollnumber|rollno|matriculationnumber|matricno|matrikelnummer|"
     "matrikelnr|matrikel|matricola|matricula|numeroetudiant|numerodetudiant|studentnummer",
     "idnummer|numerodidentification|numerodeid|numerodeidentificacion|codiceidentificativo|"
     "numerodeidentificacao|学号|學號|学籍番号|学生番号|학번|mssv|masinhvien|nim"},
    {"sisuserid|orgdefinedid|userid"},
    {"username|user|login|loginid|sisloginid|netid|anmeldename",
     "nomdutilisateur|nombredeusuario|gebruikersnaam"},
    {"identifier", "identifiant|identificador|identificativo|identificatie"},
    {"email|emailaddress|mail|emailadresse",
     "adressedecourriel|adressecourriel|courriel|adresseemail|direcciondecorreo|"
     "direcciondecorreoelectronico|correoelectronico|correo|indirizzoemail|enderecodeemail|"
     "emailadres|adresemail|epostadress|epostadresse|sahkopostiosoite"}};
constexpr std::string_view kFirstNames =
    "firstname|first|givenname|givennames|forename|forenames|vorname|prenom|voornaam|imie|fornamn|"
    "fornavn|etunimi";
constexpr std::string_view kLastNames =
    "lastname|last|surname|familyname|nachname|apellido|apellidos|cognome|achternaam|"
    "nomdefamille|sobrenome|apelido|nazwisko|efternamn|etternavn|efternavn|sukunimi";
constexpr std::string_view kNames =
    "name|fullname|studentname|student|nom|nombre|nome|naam|"
    "vollstandigername|nomcomplet|nombrecompleto|nomecompleto|volledigenaam|"
    "姓名|氏名|名前|이름|성명|hoten|hovaten|nama";
// As Moodle calls a student whose name is hidden.
constexpr std::string_view kParticipants =
    "participant|participante|teilnehmerin|teilnehmer|partecipante|deelnemer|uczestnik|deltagare|"
    "deltaker|deltager|osallistuja|ucastnik";

bool has_digit(std::string_view text) { return std::any_of(text.begin(), text.end(), is_digit); }

bool is_known_header(std::string_view text) {
  const std::string key = header_key(text);
  const auto has_key = [&](std::string_view keys) { return is_one_of(key, keys); };
  const auto names_ids = [&](const IdHeaders& ids) {
    return has_key(ids.first_known) || has_key(ids.others);
  };
  return !key.empty() && (std::any_of(std::begin(kIdHeaders), std::end(kIdHeaders), names_ids) ||
                          has_key(kFirstNames) || has_key(kLastNames) || has_key(kNames));
}

// Spaces part the words of a name or a header as well as columns, so only an id is split off.
Cells with_words_joined(const Cells& words) {
  Cells cells(words.source);
  for (std::size_t k = 0; k < words.size(); ++k) {
    const Row row = words[k];
    std::vector<std::string> parts;
    for (std::size_t column = 0; column < row.extent(); ++column) parts.emplace_back(row[column]);
    const bool leads = has_digit(row[0]) || is_known_header(row[0]);
    if (leads && !is_known_header(join(parts, " "))) {
      cells.add_cell(row[0]);
      parts.erase(parts.begin());
    }
    cells.add_cell(join(parts, " "));
    cells.end_row(row.line());
  }
  return cells;
}

class RosterReader {
 public:
  explicit RosterReader(const Cells& cells) : source_(cells.source) {
    for (std::size_t k = 0; k < cells.size(); ++k) {
      const Row row = cells[k];
      const bool is_remark = row[0].starts_with("# ") || row.type(0) == CellType::prose ||
                             folded(row[0]) == "points possible";  // Canvas adds this row.
      if (row.filled() > 0 && !is_remark) rows_.push_back(row);
    }
    find_header();
    drop_extra_rows();
    if (rows_.empty()) throw InputError(source_, 0, "there are no students; list one id a line");
    find_columns();
  }

  std::string reading() const {
    const auto title = [&](std::size_t column) {
      return header_ && !(*header_)[column].empty() ? in_quotes((*header_)[column])
                                                    : fmt::format("column {}", column + 1);
    };
    std::vector<std::string> names;
    names.reserve(names_.size());
    for (const std::size_t column : names_) names.push_back(title(column));
    return fmt::format("{}: ids are from {}{}{}", source_, title(ids_.front()),
                       names.empty() ? "" : ", names from ", join_in_words(names));
  }

  const std::vector<std::string>& notices() const { return notices_; }

  std::vector<Student> students() const {
    if (rows_.size() > kMostStudents) {
      throw InputError(source_, 0,
                       fmt::format("there are over {} students; split the list", kMostStudents));
    }
    std::vector<Student> students;
    std::map<std::string, std::size_t> lines;
    for (const Row& row : rows_) {
      students.push_back(student_in(row));
      const auto [earlier, is_new] = lines.emplace(students.back().id, row.line());
      if (is_new) continue;
      throw InputError(source_, row.line(),
                       fmt::format("the id {} is also on line {}; give each student one line",
                                   in_quotes(earlier->first), earlier->second));
    }
    return students;
  }

 private:
  void find_header() {
    for (std::size_t k = 0; k < std::min(rows_.size(), kMostRowsAboveHeader); ++k) {
      std::size_t known = 0;
      for (std::size_t column = 0; column < rows_[k].extent(); ++column) {
        known += is_known_header(rows_[k][column]) ? 1 : 0;
      }
      // Further down, one such word is more likely a student's name.
      const bool follows_titles = k == 0 || rows_[k - 1].filled() < rows_[k].filled();
      if (known > 1 || (known == 1 && (follows_titles || rows_[k].filled() == 1))) {
        return take_header(k);
      }
    }
    // A word above a column of numbers is a header in some other language.
    const auto is_numbered = [](const Row& row) { return has_digit(row[0]); };
    if (rows_.size() > 1 && !is_numbered(rows_[0]) &&
        std::all_of(rows_.begin() + 1, rows_.end(), is_numbered)) {
      take_header(0);
    }
  }

  void take_header(std::size_t position) {
    const Row header = rows_[position];
    header_ = header;
    rows_.erase(rows_.begin(), rows_.begin() + position + 1);
    std::erase_if(rows_, [&](const Row& row) {
      const std::size_t last = header.extent() - 1;
      return row[0] == header[0] && row[last] == header[last];
    });
  }

  // Canvas adds a row for the posting policy, and a student of its own whose login is a hash.
  void drop_extra_rows() {
    constexpr std::size_t kHashDigits = 40;
    const auto names = columns_headed("student|lastname");
    if (names.empty() || columns_headed("id").empty() || !has_header("section")) return;
    const std::size_t id = columns_headed("id").front();
    const auto logins = columns_headed("sisloginid");
    const auto numbers = columns_headed("sisuserid");
    std::erase_if(rows_, [&](const Row& row) {
      const std::string_view login = logins.empty() ? "" : row[logins.front()];
      const bool is_hashed =
          login.size() == kHashDigits && login.find_first_not_of("0123456789abcdef") == kNowhere;
      const bool is_test =
          (numbers.empty() || row[numbers.front()].empty()) &&
          (is_hashed ||
           (login.empty() && is_one_of(folded(row[names[0]]), "student, test|test student")));
      if (is_test)
        notices_.push_back(fmt::format("{}: line {} is Canvas's test student, and is left out",
                                       source_, row.line()));
      // The row of points possible is named in the course's language.
      return is_test || (row[id].empty() && login.empty() && row.line() <= header_->line() + 2);
    });
  }

  bool has_header(std::string_view key) const {
    for (std::size_t column = 0; header_ && column < header_->extent(); ++column) {
      if (header_key((*header_)[column]) == key) return true;
    }
    return false;
  }

  // Those that are not empty.
  std::vector<std::size_t> columns_headed(std::string_view keys) const {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; header_ && column < header_->extent(); ++column) {
      const std::string key = header_key((*header_)[column]);
      const auto is_filled = [&](const Row& row) { return !row[column].empty(); };
      if (!key.empty() && is_one_of(key, keys) &&
          std::any_of(rows_.begin(), rows_.end(), is_filled)) {
        columns.push_back(column);
      }
    }
    return columns;
  }

  void find_columns() {
    for (const auto& [first_known, others] : kIdHeaders) {
      const auto known = columns_headed(first_known);
      if (!known.empty() && !variant_keys_) variant_keys_ = known.front();
      ids_.insert(ids_.end(), known.begin(), known.end());
      for (const std::size_t column : columns_headed(others)) ids_.push_back(column);
    }
    // German Moodle heads its participants ID, but they come after the student numbers all the
    // same.
    if (ids_.size() > 1 && participant_in(rows_[0], ids_[0]) &&
        columns_headed(kIdHeaders[0].others) == std::vector{ids_[1]})
      std::swap(ids_[0], ids_[1]);
    prefer_a_complete_column();
    const auto first = columns_headed(kFirstNames);
    const auto last = columns_headed(kLastNames);
    const auto whole = columns_headed(kNames);
    // Beside half a name, a column called Name holds the other half.
    for (const auto* columns : {first.empty() ? &whole : &first, last.empty() ? &whole : &last}) {
      if (!columns->empty() && (names_.empty() || names_[0] != columns->front())) {
        names_.push_back(columns->front());
      }
    }
    if (ids_.empty()) guess_id_column();
  }

  void prefer_a_complete_column() {
    const auto complete = std::find_if(ids_.begin(), ids_.end(), [&](std::size_t column) {
      return std::none_of(rows_.begin(), rows_.end(),
                          [&](const Row& row) { return row[column].empty(); });
    });
    if (complete == ids_.end() || complete == ids_.begin()) return;
    notices_.push_back(fmt::format("{}: not everyone has an entry under {}, so {} serves as the id",
                                   source_, in_quotes((*header_)[ids_.front()]),
                                   in_quotes((*header_)[*complete])));
    std::rotate(ids_.begin(), complete, complete + 1);
    variant_keys_.reset();
  }

  void guess_id_column() {
    const std::size_t width = (header_ ? *header_ : rows_[0]).extent();
    std::vector<std::size_t> filled;
    for (std::size_t column = 0; column < width; ++column) {
      if (rows_[0][column].empty()) continue;
      filled.push_back(column);
      const auto is_id = [&](const Row& row) {
        return has_digit(row[column]) && is_code(row[column]);
      };
      if (ids_.empty() && std::all_of(rows_.begin(), rows_.end(), is_id)) ids_ = {column};
    }
    if (ids_.empty() && names_.size() > 1) {
      throw InputError(source_, header_ ? header_->line() : 0,
                       "no column holds ids; add one with the header 'id'");
    }
    if (ids_.empty()) ids_ = {filled.empty() ? 0 : filled.front()};
    if (!header_) names_ = filled;
    std::erase(names_, ids_.front());
    if (!header_ && names_.size() > 2) names_.resize(2);
  }

  std::optional<std::string> participant_in(const Row& row, std::size_t column) const {
    // A list that is just `Participant 1`, `Participant 2` has those as its ids.
    const bool is_moodles =
        header_ && (header_->filled() > 2 || header_key((*header_)[column]) == "identifier");
    return is_moodles ? participant_number(row[column]) : std::nullopt;
  }

  std::string id_in(const Row& row, std::size_t column) const {
    std::string_view id = row[column];
    // As our own gradebook, Brightspace and Moodle dress ids.
    if (id.size() > 3 && id.starts_with("=\"") && id.ends_with('"'))
      id = id.substr(2, id.size() - 3);
    const std::string key = header_ ? header_key((*header_)[column]) : "";
    if (id.starts_with('#') && (key == "orgdefinedid" || key == "username")) id.remove_prefix(1);
    if (auto number = participant_in(row, column)) return std::move(*number);
    return std::string(without_empty_decimals(id));
  }

  // A seed must go on giving each student of a list the same problem, so that is drawn by the cell
  // which the first release took for the id.
  std::string variant_key_in(const Row& row) const {
    const std::size_t column = variant_keys_.value_or(participant_in(row, 0) ? 0 : ids_.front());
    const bool is_translated =
        participant_in(row, column) && header_key((*header_)[column]) != "identifier";
    const bool has_decimals = without_empty_decimals(row[column]) != row[column];
    return is_translated || has_decimals ? std::string(row[column]) : id_in(row, column);
  }

  // The cause and the mend, or nothing.
  std::string fault_in(const Row& row, std::string_view id) const {
    if (header_ && row.extent() > header_->extent() && header_->filled() > 1) {
      return "this row has more cells than the header; put quotes round a name that holds a comma";
    }
    if (id.empty()) return "this student has no id; fill it in, or remove the row";
    if (id.size() > kMostIdBytes) return fmt::format("{} is too long for an id", in_quotes(id));
    const bool is_rounded = id.size() > 5 && is_digit(id[0]) && (id[1] == '.' || id[1] == ',') &&
                            id.find("E+") != std::string_view::npos;
    if (is_rounded || row.type(ids_.front()) == CellType::date) {
      return fmt::format(
          "a spreadsheet has turned this id into {}; format the column as text and enter the ids "
          "again",
          is_rounded ? in_quotes(id) : "a date");
    }
    return "";
  }

  Student student_in(const Row& row) const {
    Student student{id_in(row, ids_.front())};
    if (const std::string fault = fault_in(row, student.id); !fault.empty()) {
      throw InputError(source_, row.line(), fault);
    }
    for (const std::size_t column : names_) {
      if (!student.name.empty() && !row[column].empty()) student.name += ' ';
      student.name += row[column];
    }
    for (const std::size_t column : ids_) {
      std::string alias = id_in(row, column);
      if (!alias.empty() && alias != student.id) student.aliases.push_back(std::move(alias));
      if (const auto number = participant_in(row, column))
        student.aliases.push_back("Participant " + *number);
    }
    student.line = row.line();
    student.variant_key = variant_key_in(row);
    return student;
  }

  const std::string& source_;
  std::optional<Row> header_;
  std::vector<Row> rows_;
  std::vector<std::size_t> ids_;  // The first is the id, and the others are aliases.
  std::optional<std::size_t> variant_keys_;
  std::vector<std::size_t> names_;
  std::vector<std::string> notices_;
};

}  // namespace

std::string_view without_empty_decimals(std::string_view id) {
  const auto point = id.find_first_of(".,");
  if (point == kNowhere || !is_digits(id.substr(0, point))) return id;
  // Three zeros may be a group of thousands.
  const std::string_view decimals = id.substr(point + 1);
  return decimals == "0" || decimals == "00" ? id.substr(0, point) : id;
}

std::string header_key(std::string_view header) {
  std::string key = words_of(header);
  std::erase(key, ' ');
  return key;
}

std::optional<std::string> participant_number(std::string_view text) {
  const std::size_t digits = text.find_last_not_of("0123456789") + 1;
  if (digits == text.size() || !is_one_of(header_key(text.substr(0, digits)), kParticipants))
    return std::nullopt;
  return std::string(text.substr(digits));
}

std::optional<std::string> participant_number(const Student& student) {
  for (const std::string& alias : student.aliases) {
    if (auto number = participant_number(alias)) return number;
  }
  return std::nullopt;
}

std::string Student::label() const { return name.empty() ? id : fmt::format("{} ({})", name, id); }

std::vector<Student> roster_from_cells(const Cells& cells,
                                       const std::function<void(const std::string&)>& on_notice) {
  if (!cells.guessed_encoding.empty())
    on_notice(cells.source + ": " + encoding_notice(cells.guessed_encoding));
  if (cells.separator == ' ') return roster_from_cells(with_words_joined(cells), on_notice);
  const RosterReader reader(cells);
  auto students = reader.students();
  on_notice(reader.reading());
  for (const std::string& notice : reader.notices()) on_notice(notice);
  return students;
}

}  // namespace cpmtrace
