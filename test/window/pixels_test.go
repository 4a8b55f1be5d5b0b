//go:build linux

package window_test

import (
	"encoding/binary"
	"image"
	"io"
	"net"
	"strings"
)

// pixels returns a part of the editor's screen as raw bytes, to compare with another.
// It makes the X protocol's GetImage request itself, so that the tests need no further tool.
func (d *desk) pixels(part image.Rectangle) string {
	d.Helper()
	var display string
	for _, setting := range d.editor.Env {
		if number, found := strings.CutPrefix(setting, "DISPLAY=:"); found {
			display = number
		}
	}
	server, err := net.Dial("unix", "/tmp/.X11-unix/X"+display)
	d.must(err)
	defer server.Close()
	order := binary.LittleEndian
	read := func(n int) []byte {
		data := make([]byte, n)
		_, err := io.ReadFull(server, data)
		d.must(err)
		return data
	}

	// The byte order and the protocol's version, with no authorisation.
	d.must(binary.Write(server, order, [6]uint16{'l', 11}))
	setup := read(4 * int(order.Uint16(read(8)[6:])))
	vendorBytes, formats := int(order.Uint16(setup[16:])), int(setup[21])
	root := order.Uint32(setup[32+(vendorBytes+3)&^3+8*formats:])

	const getImage, zPixmap = 73, 2
	d.must(binary.Write(server, order, struct {
		Opcode, Format      uint8
		Words               uint16
		Drawable            uint32
		X, Y, Width, Height uint16
		Planes              uint32
	}{
		getImage, zPixmap, 5, root,
		uint16(part.Min.X), uint16(part.Min.Y), uint16(part.Dx()), uint16(part.Dy()),
		1<<24 - 1,
	}))
	reply := read(32)
	if reply[0] != 1 {
		d.Fatalf("the X server answers GetImage with error %d", reply[1])
	}
	return string(read(4 * int(order.Uint32(reply[4:]))))
}
