cmake_minimum_required(VERSION 3.22)
project(bicircular LANGUAGES CXX)

find_package(matlift 1 REQUIRED)
matlift_add_plugin(bicircular SOURCES bicircular.cpp)
