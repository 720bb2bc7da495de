namespace Refine.Analyzer.Lowering;

// Small procedures that ask a question about annotations instead of code.
internal sealed partial class Lowerer
{
    /// <summary>Tries to prove that no values meet some annotations. Each comes with its scope, and counts together with those before it.</summary>
    public Body LowerContradiction(Func<Func<ITypeSymbol?, Value>, IEnumerable<Scope>> annotations)
    {
        var met = True;
        foreach (var scope in annotations(type => new(Any(type, null), type)))
        {
            var annotation = scope.Annotation!;
            Emit(new Assign(Machine.Constructing, scope.This is { Type.IsValueType: true } ? Unit.SomeStruct : scope.This?.Term ?? 0));
            var (facts, holds) = unit.Meaning(scope, annotation.Syntax);
            Assume(And(facts.Conjuncts().Where(fact => !fact.Subterms().Any(part => Builtins.Holds.Equals(part.Symbol)))));
            string others = met.IsTrue ? "" : " together with the annotations before it";
            met &= holds;
            Emit(new Assert(!met, new(new("REF012", annotation.Location), $"No value can satisfy {Spell(annotation, annotation.Syntax!)}{others}.", annotation) { IsAssumed = false, IsInverted = true }));
        }
        return Finish([]);
    }

    /// <summary>Anyone can make a struct's zero value, so what is inferred about its fields has to hold of that.</summary>
    public Body LowerZeroValue(INamedTypeSymbol type)
    {
        var zero = new Value(ZeroOf(type, null), type);
        foreach (var state in _world.Layouts.StateOf(type)) Prove(unit.InferredOf(zero, state, Intrinsics.Read(_world, zero, state, Machine.Heap), Machine.Heap), null);
        return Finish([]);
    }

    /// <summary>What the parts of a data value ask of one of its predicate parameters.</summary>
    public Body LowerDemands(INamedTypeSymbol type, string predicate)
    {
        var whole = new Value(NewVariable(null), type);
        var predicates = Relations.Of(unit, whole).ToImmutableDictionary(pair => pair.Key, pair => pair.Value with { Apply = arguments => pair.Key == predicate ? Apply(Builtins.Asked, arguments) : True });
        var demands = new List<Term>();
        foreach (var part in _world.Layouts.PartsOf(type))
        {
            var value = new Value(Intrinsics.Read(_world, whole, part, Machine.Heap), part.TypeOf());
            foreach (var refinement in SlotOf(_world.Contracts.OfState(part), null, new(part) { This = whole, Predicates = predicates }).Refinements)
            {
                demands.Add(refinement.IsAboutValue ? unit.Meaning(refinement.Scope with { Subject = value }, refinement.Syntax).Holds
                    : (refinement.Annotation.Kind == "With" && !value.Type.IsDelegate() ? Relations.Find(unit, refinement, value)?.Fits : null) ?? AnyTruth());
            }
        }
        End(new Return(And(demands)));
        return Finish([whole.Term.Symbol!]);
    }

    /// <summary>Stores a value in a member of an object if it meets the member's annotations, and gives the object back.</summary>
    public Body LowerValidStore(ISymbol state)
    {
        var (self, value) = (new Value(NewVariable(null), state.ContainingType), new Value(NewVariable(state.TypeOf()), state.TypeOf()));
        foreach (var annotation in _world.Contracts.OfState(state))
            Assume(annotation.Kind == "Refine" ? unit.Meaning(unit.ScopeOfState(self, state, Machine.Heap) with { Annotation = annotation, Subject = value }, annotation.Syntax).Holds : False, isCondition: true);
        Write(_world.Layouts.RegionOf(state), self.Term, Terms.Slot, value.Term);
        End(new Return(self.Term));
        return Finish([self.Term.Symbol!, value.Term.Symbol!]);
    }

    /// <summary>Gives a value back if it meets the annotations of its parts.</summary>
    public Body LowerValidation(INamedTypeSymbol type)
    {
        var value = NewVariable(null);
        foreach (var part in _world.Layouts.PartsOf(type))
        {
            foreach (var with in SlotOf(_world.Contracts.OfState(part).Where(annotation => annotation.Kind != "Refine"), null, unit.ScopeOfState(new(value, type), part, Machine.Heap)).Refinements)
                Assume(part.TypeOf().IsDelegate() || with.Annotation.Kind != "With" ? False : Relations.Find(unit, with, new(Intrinsics.Read(_world, new(value, type), part, Machine.Heap), part.TypeOf()))?.Fits ?? False, isCondition: true);
            foreach (var annotation in _world.Contracts.OfState(part).Where(annotation => annotation.Kind == "Refine"))
                Assume(unit.Meaning(unit.ScopeOfState(new(value, type), part, Machine.Heap) with { Annotation = annotation, Subject = new(Intrinsics.Read(_world, new(value, type), part, Machine.Heap), part.TypeOf()) }, annotation.Syntax).Holds is var holds
                    && !holds.Subterms().Any(term => Builtins.Holds.Equals(term.Symbol)) ? holds : True, isCondition: true);
        }
        foreach (var invariant in _world.Contracts.InvariantsOf(type)) Assume(unit.Meaning(new(type) { Annotation = invariant, This = new(value, type) }, invariant.Syntax).Holds, isCondition: true);
        End(new Return(value));
        return Finish([value]);
    }
}
