package fcgi
import net "net"
import net_http "net/http"
func ProcessEnv(r *net_http.Request) map[string]string
func Serve(l net.Listener, handler net_http.Handler) error
var ErrConnClosed error
var ErrRequestAborted error
