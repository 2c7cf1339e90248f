cmake_minimum_required(VERSION 3.22)
project(committee LANGUAGES C)

find_package(matlift 1 REQUIRED)
matlift_add_plugin(committee SOURCES committee.c)
