pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)

ifcrev_layer(text USES memory LIBRARIES PkgConfig::utf8proc)
