#include "methods/critical_path/critical_path.hpp"
#include "methods/fulkerson/fulkerson.hpp"
#include "methods/greedy/greedy.hpp"
#include "methods/jewell/jewell.hpp"
#include "methods/kobayashi/kobayashi.hpp"
#include "methods/levelling/levelling.hpp"
#include "methods/nodes/nodes.hpp"
#include "methods/pert/pert.hpp"
#include "methods/registry.hpp"
#include "methods/scheduling/scheduling.hpp"

namespace cpmtrace {

std::vector<Descriptor> built_in_methods() {
  // A method's place is its value of Method, so a new one goes last.
  return {
      critical_path_method(),  //
      fulkerson_method(),      //
      jewell_method(),         //
      kobayashi_method(),      //
      greedy_method(),         //
      node_passes_method(),    //
      node_crashing_method(),  //
      pert_method(),           //
      profile_method(),        //
      serial_method(),         //
      parallel_method(),       //
      shortest_method(),       //
      burgess_method(),        //
      least_peak_method(),     //
  };
}

}  // namespace cpmtrace
