// RapidJSON, configured alike wherever it is used. Keep it out of the headers that other
// layers include.
#pragma once

// Its iterator class has comparisons that C++20 finds ambiguous.
#define RAPIDJSON_NOMEMBERITERATORCLASS

// Release 1.1.0 finds that its stack is not yet allocated by adding to a null pointer.
#ifdef __clang__
#pragma clang attribute push(__attribute__((no_sanitize("pointer-overflow"))), apply_to = function)
#endif
#include <rapidjson/internal/stack.h>
#ifdef __clang__
#pragma clang attribute pop
#endif

#include <rapidjson/document.h>
#include <rapidjson/error/en.h>
#include <rapidjson/memorystream.h>
#include <rapidjson/prettywriter.h>
#include <rapidjson/writer.h>
