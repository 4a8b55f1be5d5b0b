// Package screen drives a real window on a private X server, for tests and benchmarks.
// It needs Xvfb and xdotool.
package screen

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"
)

// Screen is a running Xvfb of 1280×800 pixels.
type Screen struct {
	server  *exec.Cmd
	display string
}

// Start starts a server on a free display number.
func Start() (*Screen, error) {
	// Without -r, a key would repeat whenever a busy machine held xdotool up between the press and the release.
	server := exec.Command("Xvfb",
		"-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-noreset", "-r")
	out, err := server.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := server.Start(); err != nil {
		return nil, err
	}
	s := &Screen{server: server}
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		s.Stop()
		return nil, fmt.Errorf("starting Xvfb: %w", err)
	}
	s.display = ":" + strings.TrimSpace(number)
	return s, nil
}

// PID returns the server's process id.
func (s *Screen) PID() int { return s.server.Process.Pid }

// Stop ends the server.
func (s *Screen) Stop() {
	_ = s.server.Process.Signal(os.Interrupt)
	_ = s.server.Wait()
}

// Open starts a command on the screen, waits for its window and puts that at the top left with the focus.
// The caller ends the process, even after an error.
func (s *Screen) Open(cmd *exec.Cmd) error {
	cmd.Env = append(cmd.Environ(), "DISPLAY="+s.display)
	if err := cmd.Start(); err != nil {
		return err
	}
	_, err := s.Do(
		"search", "--sync", "--onlyvisible", "--name", "netpad",
		"windowmove", "0", "0",
		"windowfocus", "--sync",
	)
	return err
}

// Do runs xdotool and returns what it prints.
func (s *Screen) Do(args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), 90*time.Second)
	defer cancel()
	cmd := exec.CommandContext(ctx, "xdotool", args...)
	cmd.Env = append(cmd.Environ(), "DISPLAY="+s.display)
	out, err := cmd.CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("xdotool %.200s: %w: %s", strings.Join(args, " "), err, out)
	}
	return strings.TrimSpace(string(out)), nil
}

// Title returns the title of netpad's window.
func (s *Screen) Title() string {
	title, _ := s.Do("search", "--onlyvisible", "--name", "netpad", "getwindowname")
	return title
}
