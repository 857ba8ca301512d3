package picture

import (
	"context"

	"github.com/dikin/dikin/internal/run/record"
)

// space is the feasible set of a problem in three variables.
type space struct{}

func isSolid(*record.Run) bool { return false }

func (s *Sheet) spaceCaster() func(context.Context) *Shadow { return nil }
