package cgi
import io "io"
import log "log"
import net_http "net/http"
func (h *Handler) ServeHTTP(rw net_http.ResponseWriter, req *net_http.Request)
func Request() (*net_http.Request, error)
func RequestFromMap(params map[string]string) (*net_http.Request, error)
func Serve(handler net_http.Handler) error
type Handler struct{Path string; Root string; Dir string; Env []string; InheritEnv []string; Logger *log.Logger; Args []string; Stderr io.Writer; PathLocationHandler net_http.Handler}
