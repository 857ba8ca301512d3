package main

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// family is the problem files of one folder.
type family struct {
	folder string
	files  []string
}

func findFamilies(folders []string) ([]family, error) {
	var families []family
	visit := func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || peersFor(path) == nil {
			return err
		}
		folder := filepath.Dir(path)
		at := slices.IndexFunc(families, func(f family) bool { return f.folder == folder })
		if at < 0 {
			at = len(families)
			families = append(families, family{folder: folder})
		}
		families[at].files = append(families[at].files, path)
		return nil
	}
	for _, folder := range folders {
		if err := filepath.WalkDir(folder, visit); err != nil {
			return nil, err
		}
	}
	return families, nil
}

func unpackedName(path string) string { return strings.TrimSuffix(filepath.Base(path), ".gz") }

func problemName(path string) string {
	name := unpackedName(path)
	return strings.TrimSuffix(name, filepath.Ext(name))
}

// unpack returns a file that every solver can read: the given one, or an unpacked copy in a folder.
func unpack(path, folder string) (string, error) {
	if filepath.Ext(path) != ".gz" {
		return path, nil
	}
	packed, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer packed.Close()
	contents, err := gzip.NewReader(packed)
	if err != nil {
		return "", fmt.Errorf("cannot unpack %s: %w", path, err)
	}
	unpacked, err := os.Create(filepath.Join(folder, unpackedName(path)))
	if err != nil {
		return "", err
	}
	_, err = io.Copy(unpacked, contents)
	err = errors.Join(err, unpacked.Close())
	if err != nil {
		return "", fmt.Errorf("cannot unpack %s: %w", path, err)
	}
	return unpacked.Name(), nil
}
