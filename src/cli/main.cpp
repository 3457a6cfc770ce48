#include "cpmtrace/pipeline.hpp"

int main(int argc, char** argv) { return cpmtrace::run_program(argc, argv); }
