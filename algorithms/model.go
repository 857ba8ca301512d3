package algorithms

import "github.com/dikin/dikin/algorithms/internal/model"

// model returns a copy of a valid problem as the methods read it.
func (p *Problem) model() *model.Problem {
	read := &model.Problem{
		Variables:   p.Variables,
		Labels:      make([]string, len(p.Constraints)),
		Auxiliaries: p.Auxiliaries,
		Objective:   p.Objective.model(),
		HasOperator: p.Operator != nil,
	}
	for i, c := range p.Constraints {
		read.Labels[i] = c.Label
		switch {
		case c.Equality:
			read.Equalities = append(read.Equalities, model.Equality{Row: c.Linear.model(), Owner: i})
		case c.Linear != nil:
			read.Inequalities = append(read.Inequalities, model.Inequality{Row: c.Linear.model(), Owner: i})
		}
		for _, block := range c.Blocks {
			read.Blocks = append(read.Blocks, block.model(i))
		}
	}
	for _, block := range p.Objective.Blocks {
		read.Blocks = append(read.Blocks, block.model(model.NoOwner))
	}
	return read
}

// withObjective returns a copy of the problem with another objective.
func (p *Problem) withObjective(objective Objective) *Problem {
	other := *p
	other.Objective = objective
	return &other
}

func (o Objective) model() model.Objective {
	return model.Objective{
		Linear:    o.Linear.model(),
		Quadratic: converted(o.Quadratic, func(p Product) model.Product { return model.Product(p) }),
		Squares:   modelRows(o.Squares),
		Rest:      o.Rest.model(),
		Typed:     o.Value,
		HasBlocks: o.Blocks != nil,
		Maximize:  o.Maximize,
	}
}

func (b Block) model(owner int) model.Block {
	return model.Block{
		Cone:        b.Cone,
		ConeRows:    modelRows(b.ConeRows),
		Barrier:     b.Barrier,
		BarrierRows: modelRows(b.BarrierRows),
		Owner:       owner,
	}
}

func (a Affine) model() model.Affine {
	terms := converted(a.Terms, func(t Term) model.Term { return model.Term(t) })
	return model.Affine{Terms: terms, Constant: a.Constant, Loosening: a.Loosening}
}

func modelRows(rows []Affine) []model.Affine { return converted(rows, Affine.model) }

// converted converts each entry of a slice. Nil stays nil.
func converted[From, To any](entries []From, convert func(From) To) []To {
	if entries == nil {
		return nil
	}
	results := make([]To, len(entries))
	for i, entry := range entries {
		results[i] = convert(entry)
	}
	return results
}
