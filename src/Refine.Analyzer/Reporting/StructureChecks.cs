using Microsoft.CodeAnalysis.CSharp.Syntax;
using Refine.Analyzer.Lowering;

namespace Refine.Analyzer.Reporting;

/// <summary>The rules that need no solver: purity, effects, ownership, and what annotations may depend on.</summary>
internal sealed class StructureChecks(Unit unit)
{
    private readonly World _world = unit.World;

    public void Check(INamedTypeSymbol type)
    {
        if (SpecLibrary.TargetOf(type) is { } target)
        {
            foreach (var spec in type.GetMembers().OfType<IMethodSymbol>().Where(method => method.MethodKind == MethodKind.Ordinary && !target.GetMembers().OfType<IMethodSymbol>().Any(member => SpecLibrary.Matches(method, member))))
                Report("REF010", spec.Locations[0], $"'{target.Name}' has no member that '{spec.Name}' specifies. The name and the parameter types must match, with 'self' first for an instance member.");
            return;
        }
        if (Attributes.Find(type, "Algebraic") is { } mark && !Layouts.IsAlgebraic(type)) Report("REF010", mark.ApplicationSyntaxReference?.GetSyntax().GetLocation(), "[Algebraic] needs an abstract record.");
        if (type.AndBases().Skip(1).FirstOrDefault(Layouts.IsAlgebraic) is { } family)
        {
            if (!_world.IsSource(family)) Report("REF009", type.Locations[0], $"'{family.Name}' is algebraic, so only its own assembly can add a case to it.");
            else if (!type.IsAbstract && !_world.Layouts.IsData(type)) Report("REF010", type.Locations[0], $"A case of the algebraic type '{family.Name}' must be a sealed positional record with no other state and the compiler's equality.");
        }
        foreach (var invariant in _world.Contracts.InvariantsOf(type).Where(invariant => Types.Same(invariant.Owner, type))) CheckDependencies(type, invariant, null);
        foreach (var state in _world.Layouts.StateOf(type).Concat(_world.Layouts.StateOf(type, true)).Where(state => state is not IParameterSymbol))
            foreach (var annotation in _world.Contracts.OfState(state).Where(annotation => annotation.Kind == "Refine" && !annotation.IsForeign)) CheckDependencies(type, annotation, state);
        foreach (var method in type.GetMembers().OfType<IMethodSymbol>()) Check(method);
        CheckInheritedImplementations(type);
    }

    public void Check(IMethodSymbol method)
    {
        var contract = _world.Contracts.Of(method);
        if (contract.IsSpecified || _world.BodyOf(method) is not { } body) return;
        if (contract.IsReflected || contract.IsLemma)
        {
            string kind = contract.IsLemma ? "a [Lemma]" : "marked [Reflect]";
            foreach (var (site, reason) in Purity.Of(_world, body, method, 0)) Report("REF014", site, $"'{method.Title()}' is {kind}, so it must be pure, but {reason}.");
            if (_world.Calls.NamedInContract(method).Any(named => _world.Calls.AreInOneCycle(method, named)))
                Report("REF011", method.Locations[0], $"The contract of '{method.Title()}' depends on '{method.Title()}' itself, so it would be proved in a circle.");
        }
        foreach (int position in contract.Parametric.Where(position => position < method.Arity))
        {
            foreach (var invention in _world.Parametricity.Inventions(method, position).GroupBy(operation => operation.Syntax.FirstAncestorOrSelf<StatementSyntax>() ?? body.Syntax).Select(statement => statement.First()))
                Report("REF014", invention.Syntax.GetLocation(), $"'{method.TypeParameters[position].Name}' is [Parametric], but '{invention.Syntax}' may make up a value of it.");
        }
        if (contract.Writes is not null)
            foreach (var (site, reason) in new WriteChecks(_world, method, contract).Violations(body)) Report("REF014", site, $"'{method.Title()}' may do only what its [Writes] says, but {reason}.");
    }

    /// <summary>A member that a base class supplies for an interface has never been checked against that interface's contract.</summary>
    private void CheckInheritedImplementations(INamedTypeSymbol type)
    {
        foreach (var required in type.TypeKind == TypeKind.Interface ? [] : type.AllInterfaces.Where(face => !face.IsLibrary()).SelectMany(face => face.GetMembers()).OfType<IMethodSymbol>())
        {
            if (type.FindImplementationForInterfaceMember(required) is not IMethodSymbol supplied || Types.Same(supplied.ContainingType, type) || supplied.ContainingType.TypeKind == TypeKind.Interface
                || supplied.ContainingType.AllInterfaces.Contains(required.ContainingType, SymbolEqualityComparer.Default) || type.BaseType?.AllInterfaces.Contains(required.ContainingType, SymbolEqualityComparer.Default) == true)
            {
                continue;
            }
            var (wanted, given) = (_world.Contracts.Of(required), _world.Contracts.Of(supplied));
            if ((wanted.HasPostconditions || wanted.Writes is not null || (given.HasPreconditions && !given.IsSpecified)) && !wanted.Annotations.Select(annotation => annotation.Text).SequenceEqual(given.Annotations.Select(annotation => annotation.Text)))
                Report("REF009", type.Locations[0], $"'{supplied.Title()}' is inherited from '{supplied.ContainingType.Name}' and its contract is not that of '{required.ContainingType.Name}'. Implement it here, so that it can be checked.");
        }
    }

    /// <summary>What an invariant or a member's refinement reads must not change behind its back.</summary>
    private void CheckDependencies(INamedTypeSymbol type, Annotation annotation, ISymbol? state)
    {
        var self = new Value(new Symbol("this", SymbolKind.Function), type);
        var subject = state is null ? (Value?)null : new Value(new Symbol("v", SymbolKind.Function, state.TypeOf().Sort()), state.TypeOf());
        var members = type.AndBases().SelectMany(super => _world.Layouts.StateOf(super).Concat(_world.Layouts.StateOf(super, true))).ToLookup(member => _world.Layouts.RegionOf(member).Name);
        var holds = unit.Meaning(unit.ScopeOfState(state?.IsStatic == true ? null : self, state ?? type, Machine.Heap) with { Annotation = annotation, Subject = subject }, annotation.Syntax).Holds;
        foreach (var read in Reads(holds).Where(read => read.Tag is Region { IsReadOnly: false }))
        {
            var region = (Region)read.Tag!;
            if (Builtins.Contents.Regions.Any(contents => contents.Name == region.Name) && (state is null || read[1].Equals(subject?.Term)))
            {
                var holder = read[1].Equals(subject?.Term) ? state : read[1].Op == Op.Select && !read[1].Has(Traits.Bound) ? members[((Region)read[1].Tag!).Name].FirstOrDefault() : null;
                if (holder is null || holder.DeclaredAccessibility != Accessibility.Private || holder is not IFieldSymbol { IsStatic: false } && !(holder is IFieldSymbol && _world.Layouts.UsageIn(holder).IsFrozen(holder)) || !holder.TypeOf().IsPlainCollection())
                {
                    Report("REF008", annotation.Location, $"'{annotation.Text}' speaks of the contents of a collection that other code can change. Keep it in a private instance field that is never handed out.");
                    return;
                }
                foreach (var leak in _world.Layouts.UsageIn(holder).Leaks(holder))
                    Report("REF008", leak.Syntax.GetLocation(), $"An annotation speaks of the contents of '{holder.Name}', so no other code may have that collection, but here it is shared.");
                foreach (var change in _world.Layouts.UsageIn(holder).ForeignChanges(holder))
                    Report("REF008", change.Syntax.GetLocation(), $"An annotation speaks of the contents of '{holder.Name}', so only the object that owns it may change it.");
            }
            else if (state is not null || members[region.Name].FirstOrDefault() is not { IsStatic: false } member || !read[1].Equals(self.Term) || !Types.SameDefinition(member.ContainingType, type) || IsAssignableOutside(member))
            {
                Report("REF010", Places.Of(annotation, null), state is null
                    ? $"An invariant may name only what outside code cannot assign, but '{region.Display ?? region.Name}' can change elsewhere."
                    : $"The annotation of '{state.Title()}' may name only constants and readonly members, but '{region.Display ?? region.Name}' can change. A relation between changing members is an [Invariant].");
                return;
            }
        }
    }

    private static bool IsAssignableOutside(ISymbol member) => member is IFieldSymbol ? member.DeclaredAccessibility != Accessibility.Private
        : member is IPropertySymbol { SetMethod: { DeclaredAccessibility: not Accessibility.Private, IsInitOnly: false } setter } && setter.DeclaringSyntaxReferences.All(reference => reference.GetSyntax() is not AccessorDeclarationSyntax { Body: not null } and not AccessorDeclarationSyntax { ExpressionBody: not null });

    /// <summary>The reads of the heap in a predicate, those of the members that it uses too.</summary>
    private IEnumerable<Term> Reads(Term predicate, int depth = 0) => predicate.Subterms().SelectMany(term =>
        term.Op == Op.Select ? [term]
        : depth < 6 && term.Is(SymbolKind.Defined) && term.Has(Traits.Heap) && new Core.Typing.Checker(World.Cancellation).Constraints.Unfold(term.Symbol!) is { } unfolding
            ? Reads(Rewriter.Replace(unfolding.Value ?? unfolding.Facts, unfolding.Formals, term.Arguments), depth + 3) : []);

    private void Report(string id, Location? site, string message) => unit.Faults.Add((id, site ?? unit.Type.Locations[0], message, null));
}
