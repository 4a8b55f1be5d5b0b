LINT_VERSION := v2.15.0
LINT := bin/golangci-lint-$(LINT_VERSION)
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
APIDIFF := bin/apidiff-$(APIDIFF_VERSION)

PREFIX ?= /usr/local
TARGETS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64

# On Linux the editor is built on OpenGL ES, whose bindings compile many times faster than desktop OpenGL's.
# GL=desktop is for a driver that lacks OpenGL ES. Packages always use desktop OpenGL.
GL ?= $(if $(filter Linux,$(shell uname)),es,desktop)
GL_TAG := $(if $(filter es,$(GL)),gles)
$(if $(filter-out es desktop,$(GL)),$(error GL must be es or desktop))

.PHONY: build mpi run test vet linter lint api api-snapshot bench clean
.PHONY: install uninstall package

build:
	@scripts/packages.sh build
	@scripts/build.sh '$(GL_TAG)'

# With WINDOW=no, for cluster nodes that have no OpenGL.
mpi:
	@scripts/packages.sh $(if $(filter no,$(WINDOW)),,build) mpi
	@scripts/build.sh 'mpi,$(if $(filter no,$(WINDOW)),nogui,$(GL_TAG))'

run: build
	@scripts/run.sh

test:
	@scripts/packages.sh build test mpi
	go test -tags '$(GL_TAG)' ./...
	go test -tags mpi -run MPI ./cli
	go test -race ./apps/native

vet:
	@scripts/packages.sh build mpi
	go vet -tags '$(GL_TAG)' ./...
	go vet -tags mpi ./cli/...
	go vet -tags nogui .

linter: $(LINT)

lint: $(LINT)
	@scripts/packages.sh build mpi
	$(LINT) run --build-tags 'mpi,$(GL_TAG)' ./...
	$(LINT) run ./cli/internal/mpi

api: $(APIDIFF)
	@scripts/packages.sh build
	GOFLAGS='-tags=$(GL_TAG)' scripts/api.sh $(APIDIFF) check

api-snapshot: $(APIDIFF)
	GOFLAGS='-tags=$(GL_TAG)' scripts/api.sh $(APIDIFF) write

$(APIDIFF):
	GOBIN=$(CURDIR)/bin go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)
	mv bin/apidiff $@

$(LINT):
	GOBIN=$(CURDIR)/bin go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv bin/golangci-lint $@

bench: build
	@scripts/packages.sh bench mpi
	go run ./bench -only '$(ONLY)'

# Under sudo, Go is often off the PATH, so the binary of an earlier `make` is taken as it is.
# `make mpi install` installs the MPI build.
install: $(if $(filter mpi,$(MAKECMDGOALS)),mpi,$(if $(shell command -v go),build))
	packaging/install.sh "$(PREFIX)" bin/netpad

uninstall:
	packaging/install.sh "$(PREFIX)" --remove

package:
	@scripts/packages.sh build package
	packaging/deb.sh
	packaging/archives.sh $(TARGETS)

clean:
	rm -rf bin dist
