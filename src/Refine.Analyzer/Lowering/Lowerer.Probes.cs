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

    /// <summary>Gives a value back if it meets the annotations of its parts.</summary>
    public Body LowerValidation(INamedTypeSymbol type)
    {
        var value = NewVariable(null);
        foreach (var part in _world.Layouts.PartsOf(type))
        {
            foreach (var annotation in _world.Contracts.OfState(part).Where(annotation => annotation.Kind == "Refine"))
                Assume(unit.Meaning(unit.ScopeOfState(new(value, type), part, Machine.Heap) with { Annotation = annotation, Subject = new(Intrinsics.Read(_world, new(value, type), part, Machine.Heap), part.TypeOf()) }, annotation.Syntax).Holds is var holds
                    && !holds.Subterms().Any(term => Builtins.Holds.Equals(term.Symbol)) ? holds : True, isCondition: true);
        }
        foreach (var invariant in _world.Contracts.InvariantsOf(type)) Assume(unit.Meaning(new(type) { Annotation = invariant, This = new(value, type) }, invariant.Syntax).Holds, isCondition: true);
        End(new Return(value));
        return Finish([value]);
    }
}
