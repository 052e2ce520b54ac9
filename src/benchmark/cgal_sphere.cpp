// The peer of particles.py: triangulates unit vectors with CGAL's Triangulation_on_sphere_2.
//
//   g++ -O3 -DNDEBUG -std=c++17 cgal_sphere.cpp -o cgal_sphere -lgmp -lmpfr
//   cgal_sphere POINTS
//
// The file has x, y and z on each line. It prints the seconds without reading, the vertices and the
// triangles.

#include <CGAL/Delaunay_triangulation_on_sphere_2.h>
#include <CGAL/Delaunay_triangulation_on_sphere_traits_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Traits = CGAL::Delaunay_triangulation_on_sphere_traits_2<Kernel>;

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "Usage: cgal_sphere POINTS\n";
    return 2;
  }
  std::vector<Kernel::Point_3> points;
  std::ifstream in(argv[1]);
  for (double x, y, z; in >> x >> y >> z;) points.emplace_back(x, y, z);

  const auto start = std::chrono::steady_clock::now();
  CGAL::Delaunay_triangulation_on_sphere_2<Traits> triangulation(Traits(CGAL::ORIGIN, 1));
  triangulation.insert(points.begin(), points.end());
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::cout << "seconds " << taken.count() << " vertices " << triangulation.number_of_vertices()
            << " triangles " << triangulation.number_of_faces() << "\n";
}
