package slogtest
import log_slog "log/slog"
import testing "testing"
func Run(t *testing.T, newHandler func(*testing.T) log_slog.Handler, result func(*testing.T) map[string]any)
func TestHandler(h log_slog.Handler, results func() []map[string]any) error
