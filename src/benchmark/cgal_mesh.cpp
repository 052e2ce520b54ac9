// The peer of mesh.py: meshes a periodic stack with CGAL's Periodic_3_mesh_3.
//
//   g++ -O3 -DNDEBUG -std=c++17 cgal_mesh.cpp -o cgal_mesh -lgmp -lmpfr
//   cgal_mesh STACK.raw SIDE ANGLE SIZE DISTANCE RATIO CELL_SIZE DIHEDRAL
//
// The stack is a cube of SIDE^3 floats that fills the unit box, and the solid is where they are
// positive. It prints the seconds, the tetrahedra, the triangles and the least dihedral angle.

#include <CGAL/Periodic_3_mesh_3/config.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Labeled_mesh_domain_3.h>
#include <CGAL/Mesh_complex_3_in_triangulation_3.h>
#include <CGAL/Mesh_criteria_3.h>
#include <CGAL/Periodic_3_mesh_triangulation_3.h>
#include <CGAL/make_periodic_3_mesh_3.h>
#include <CGAL/optimize_periodic_3_mesh_3.h>

#include <chrono>
#include <cmath>
#include <fstream>
#include <iostream>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Domain = CGAL::Labeled_mesh_domain_3<Kernel>;
using Triangulation = CGAL::Periodic_3_mesh_triangulation_3<Domain>::type;
using Complex = CGAL::Mesh_complex_3_in_triangulation_3<Triangulation>;
namespace named = CGAL::parameters;

static int side;
static std::vector<float> voxels;

// Trilinear between the voxels, and negative in the solid, as CGAL wants it.
static double depth(const Kernel::Point_3& place) {
  int low[3];
  double share[3];
  for (int axis = 0; axis < 3; axis++) {
    double index = place[axis] * side - 0.5;
    double whole = std::floor(index);
    share[axis] = index - whole;
    low[axis] = (static_cast<int>(whole) % side + side) % side;
  }
  double sum = 0;
  for (int corner = 0; corner < 8; corner++) {
    double weight = 1;
    int at = 0;
    for (int axis = 2; axis >= 0; axis--) {
      bool high = corner >> axis & 1;
      weight *= high ? share[axis] : 1 - share[axis];
      at = at * side + (high && low[axis] == side - 1 ? 0 : low[axis] + high);
    }
    sum += weight * voxels[at];
  }
  return -sum;
}

static double least_dihedral(const Complex& mesh) {
  double least = 180;
  for (auto cell = mesh.cells_in_complex_begin(); cell != mesh.cells_in_complex_end(); ++cell) {
    auto corners = mesh.triangulation().tetrahedron(Triangulation::Cell_handle(cell));
    least = std::min(least, CGAL::Mesh_3::minimum_dihedral_angle(corners, Kernel()));
  }
  return least;
}

int main(int count, char** words) {
  if (count != 9) {
    std::cerr << "Give STACK.raw SIDE ANGLE SIZE DISTANCE RATIO CELL_SIZE DIHEDRAL.\n";
    return 2;
  }
  side = std::stoi(words[2]);
  voxels.resize(side * side * side);
  std::ifstream stack(words[1], std::ios::binary);
  if (!stack.read(reinterpret_cast<char*>(voxels.data()), voxels.size() * sizeof(float))) {
    std::cerr << "The stack is missing or too short.\n";
    return 2;
  }
  double dihedral = std::stod(words[8]);

  auto start = std::chrono::steady_clock::now();
  Domain domain =
      Domain::create_implicit_mesh_domain(depth, Kernel::Iso_cuboid_3(0, 0, 0, 1, 1, 1), 1e-5);
  CGAL::Mesh_criteria_3<Triangulation> criteria(
      named::facet_angle = std::stod(words[3]), named::facet_size = std::stod(words[4]),
      named::facet_distance = std::stod(words[5]),
      named::cell_radius_edge_ratio = std::stod(words[6]), named::cell_size = std::stod(words[7]));
  Complex mesh = CGAL::make_periodic_3_mesh_3<Complex>(
      domain, criteria, named::no_perturb(), named::no_exude(), named::manifold());
  // Exuding is the quicker of the two, so the perturber runs only if that falls short.
  CGAL::exude_periodic_3_mesh_3(mesh, named::sliver_bound = dihedral, named::time_limit = 0);
  if (least_dihedral(mesh) < dihedral) {
    CGAL::perturb_periodic_3_mesh_3(
        mesh, domain, named::sliver_bound = dihedral, named::time_limit = 0);
  }
  std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;

  std::cout << seconds.count() << ' ' << mesh.number_of_cells_in_complex() << ' '
            << mesh.number_of_facets_in_complex() << ' ' << least_dihedral(mesh) << '\n';
}
