cmake_minimum_required(VERSION 3.11)
project(triangle C)

# As any course's project has it, with no word of ferrogl.
find_package(OpenGL REQUIRED)
find_package(GLUT REQUIRED)
add_executable(unmodified ${SOURCE})
target_link_libraries(unmodified GLUT::GLUT OpenGL::GLU OpenGL::GL m)

if(WITH_PACKAGE)
  find_package(ferrogl 0.1 REQUIRED)
  add_executable(shared ${SOURCE})
  target_link_libraries(shared ferrogl::ferrogl m)
  add_executable(static ${SOURCE})
  target_link_libraries(static ferrogl::static)
endif()
