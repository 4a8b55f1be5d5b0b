package editor

import (
	"context"
	"io"

	"github.com/netpad-go/netpad/internal/atomicfile"
)

// Export gives path the bytes that fill writes, compressed if it ends in .gz.
// If fill fails or ctx is cancelled, the file stays as it was.
func Export(ctx context.Context, path string, fill func(io.Writer) error) error {
	return atomicfile.WriteCompressed(path, func(out io.Writer) error {
		if err := fill(cancellable{ctx, out}); err != nil {
			return err
		}
		return ctx.Err()
	})
}

// cancellable fails once its context has ended, which stops an encoder that knows no context.
type cancellable struct {
	ctx context.Context
	out io.Writer
}

func (c cancellable) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.out.Write(p)
}
