#include "support/catch.hpp"
#include "support/problems.hpp"

namespace cpmtrace::testing {

TEST_CASE("numbers are read exactly and printed in lowest terms") {
  const std::pair<const char*, const char*> cases[] = {
      {"7", "7"},
      {"2.50", "5/2"},
      {"74/6", "37/3"},
      {"-0.125", "-1/8"},
      {"010", "10"},
      {".5", "1/2"},
      {"+3.", "3"},
      {"1e3", "1000"},
      {"25E-1", "5/2"},
      {"-0", "0"},
      {"200000000000000000002/4", "100000000000000000001/2"}};
  for (const auto& [text, printed] : cases) CHECK(number(text).str() == printed);
  for (const char* text : {"", ".", "-", "1/0", "1/2/3", "1,5", "0x10", "1e", "1e99999", "1 2"}) {
    CHECK_FALSE(Number::parse(text));
  }
}

TEST_CASE("arithmetic crosses the machine's limits both ways") {
  const Number most = INT64_MAX;
  CHECK((most + 1).str() == "9223372036854775808");
  CHECK(-most - 1 == Number(INT64_MIN));
  CHECK(Number(UINT64_MAX) == most * 2 + 1);
  CHECK((most * most / most).to_int64() == INT64_MAX);
  CHECK_FALSE((most + 1).to_int64());
  CHECK(1 / most > 1 / (most + 1));
  CHECK(-(most * 3) < -most);
  CHECK(1 / -(most + 1) == number("-1/9223372036854775808"));
  CHECK_THROWS_AS(most / 0, std::domain_error);
}

TEST_CASE("rounding") {
  CHECK(number("37/3").decimal(2) == "12.33");
  CHECK(number("-1/8").decimal(2) == "-0.13");
  CHECK(number("-1/1000").decimal(1) == "0.0");
  CHECK(number("5/2").decimal(0) == "3");
  CHECK(number("-7/2").floor() == -4);
  CHECK(number("-100000000000000000001/2").floor() == number("-50000000000000000001"));
}

TEST_CASE("M outweighs every number") {
  CHECK(Time::big_m() - number("1e30") > number("1e40"));
  for (const char* text : {"M", "2M+4", "M-21/2", "3M/2-1", "-M", "29/2"}) {
    CHECK(Time::parse(text).value().str() == text);
  }
  CHECK(Time::parse("4 + 2*M") == Time(4, 2));
  for (const char* text : {"M4", "2M+", "MM", "M/0", "*M"}) CHECK_FALSE(Time::parse(text));
}

}  // namespace cpmtrace::testing
