nerode_add_layer(lexicon USES automata engine)
