package editor

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Autosave keeps copies of unsaved documents in a folder of this process's own. The folder is locked
// while the process lives, so an unlocked one was left by a crash. Any goroutine may call its methods.
type Autosave struct {
	folder string
	lock   *flock.Flock

	mutex  sync.Mutex
	closed bool
}

// StartAutosave makes and locks this process's folder under root.
func StartAutosave(root string) (*Autosave, error) {
	if err := os.MkdirAll(root, 0o700); err != nil {
		return nil, err
	}
	folder, err := os.MkdirTemp(root, "window-")
	if err != nil {
		return nil, err
	}
	a := &Autosave{folder: folder, lock: folderLock(folder)}
	return a, a.lock.Lock()
}

func folderLock(folder string) *flock.Flock { return flock.New(filepath.Join(folder, "lock")) }

func (a *Autosave) stem(slot int) string { return filepath.Join(a.folder, strconv.Itoa(slot)) }

// Keep replaces the copy in a numbered slot.
func (a *Autosave) Keep(slot int, origin Origin, s Snapshot) error {
	return a.keep(slot, origin, func(stem string) error {
		_, err := s.Save(stem + Extension)
		return err
	})
}

func (a *Autosave) keep(slot int, origin Origin, write func(stem string) error) error {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.closed {
		return nil
	}
	// Another netpad may have tidied the folder away before it was locked.
	if err := os.MkdirAll(a.folder, 0o700); err != nil {
		return err
	}
	if err := writeYAML(a.stem(slot)+".yaml", origin); err != nil {
		return err
	}
	return write(a.stem(slot))
}

// Drop removes the copy in a slot, if there is one.
func (a *Autosave) Drop(slot int) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	Orphan{stem: a.stem(slot)}.Discard()
}

// Close removes all the copies, for an orderly exit.
func (a *Autosave) Close() error {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.closed = true
	unlockErr := a.lock.Unlock()
	removeErr := os.RemoveAll(a.folder)
	return errors.Join(unlockErr, removeErr)
}

// Orphan is unsaved work that a crashed netpad left behind.
type Orphan struct {
	Origin Origin
	Time   time.Time
	stem   string

	isScript bool
}

// Orphans lists the work left by crashes, and removes the folders that hold none.
func (a *Autosave) Orphans() (orphans []Orphan) {
	root := filepath.Dir(a.folder)
	entries, _ := os.ReadDir(root)
	for _, entry := range entries {
		folder := filepath.Join(root, entry.Name())
		if folder == a.folder || !strings.HasPrefix(entry.Name(), "window-") {
			continue
		}
		lock := folderLock(folder)
		if free, _ := lock.TryLock(); !free {
			continue
		}
		found := orphansIn(folder)
		_ = lock.Unlock()
		if len(found) == 0 {
			_ = os.RemoveAll(folder)
		}
		orphans = append(orphans, found...)
	}
	return orphans
}

func orphansIn(folder string) (orphans []Orphan) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		stem, isGraph := strings.CutSuffix(entry.Name(), Extension)
		stem, isScript := strings.CutSuffix(stem, script.Extension)
		info, err := entry.Info()
		if !isGraph && !isScript || err != nil {
			continue
		}
		o := Orphan{Time: info.ModTime(), stem: filepath.Join(folder, stem), isScript: isScript}
		err = readYAML(o.stem+".yaml", &o.Origin)
		if err != nil || o.Origin.Name == "" {
			o.Origin = Origin{Name: "Recovered"} // the graph matters more than its name
		}
		orphans = append(orphans, o)
	}
	return orphans
}

// Recover opens the orphan as a modified document. The orphan stays, so cancelling loses nothing.
func (o Orphan) Recover(ctx context.Context, progress external.Progress) (*Document, error) {
	f, _, err := netpadfmt.ReadFile(o.stem+Extension, netpadfmt.ReadOptions{})
	if err != nil {
		return nil, fmt.Errorf("cannot recover %s: %w", o.Origin.Name, err)
	}
	d, err := Adopt(ctx, o.Origin.Name, f, true, progress)
	if err != nil {
		return nil, err
	}
	d.origin = o.Origin
	return d, nil
}

// Discard deletes the orphan.
func (o Orphan) Discard() {
	_ = os.Remove(o.stem + Extension)
	_ = os.Remove(o.stem + script.Extension)
	_ = os.Remove(o.stem + ".yaml")
}
