cmake_minimum_required(VERSION 3.22)
project(naive LANGUAGES CXX)

find_package(matlift 1 REQUIRED)
matlift_add_plugin(naive SOURCES naive.cpp LIBRARIES matlift::framework)
