nerode_add_layer(automata USES text)
