package plugin
func (p *Plugin) Lookup(symName string) (Symbol, error)
func Open(path string) (*Plugin, error)
type Plugin struct{pluginpath string; err string; loaded chan struct{}; syms map[string]any}
type Symbol any
