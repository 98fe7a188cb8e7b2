nerode_add_layer(frontend USES lexicon)
target_link_libraries(nerode_frontend PRIVATE Boost::headers pugixml::pugixml)
