using Microsoft.CodeAnalysis.CSharp.Syntax;
using Refine.Analyzer.Lowering;

namespace Refine.Analyzer.Reporting;

/// <summary>Checks that the annotations of a type are well formed, and prepares the question whether they can be met.</summary>
internal sealed class AnnotationChecks(Unit unit)
{
    private readonly World _world = unit.World;
    private int _names;

    /// <summary>Procedures that prove <c>false</c> if a contract cannot be met.</summary>
    public List<Procedure> Contradictions { get; } = [];

    public void Check(INamedTypeSymbol type)
    {
        if (Attributes.IsAlias(type))
        {
            foreach (var annotation in Attributes.Read(type.GetAttributes(), _world).Where(annotation => annotation.Alias is null && annotation.Kind is "Refine" or "Requires" or "Ensures" or "With"))
                Try(annotation, () => Binder.RejectMalformed(annotation.Syntax));
        }
        else if (type.TypeKind != TypeKind.Delegate)
        {
            foreach (var misplaced in Attributes.Read(type.GetAttributes(), _world).Where(annotation => annotation.Kind is "Refine" or "Requires" or "Ensures" or "With" && !annotation.IsForeign))
                Report(misplaced, "This annotation can stand on a class only if that is an attribute class, which then is an alias. For a rule about an object, use [Invariant].");
            CheckGroup(type, any => any(type) is var self ? [.. Own(_world.Contracts.InvariantsOf(type), type).Select(invariant => new Scope(type) { Annotation = invariant, This = self })] : []);
        }
        foreach (var declaration in Own(_world.Contracts.PredicatesOf(type), type)) Try(declaration, () => Relations.Signature(_world, declaration, type));
        foreach (var member in type.GetMembers())
        {
            if (member is IMethodSymbol method && (type.TypeKind != TypeKind.Delegate || method.MethodKind == MethodKind.DelegateInvoke)) Check(method);
            else if (member is IFieldSymbol { AssociatedSymbol: null } or IPropertySymbol { IsIndexer: false }) CheckState(member);
        }
    }

    public void Check(IMethodSymbol method)
    {
        var contract = _world.Contracts.Of(method);
        if (contract.IsSpecified || (!contract.BringsIntoScope && contract.ExtraDemands.Count == 0 && !method.Parameters.Any(parameter => !parameter.GetAttributes().IsEmpty))) return;
        bool isSpec = SpecLibrary.TargetOf(method.ContainingType) is not null;
        foreach (var declaration in Own(contract.Predicates)) Try(declaration, () => Relations.Signature(_world, declaration, method));
        foreach (var parameter in method.Parameters)
        {
            foreach (var annotation in Attributes.Read(parameter.GetAttributes(), _world).Where(annotation => annotation.Kind is "Requires" or "Ensures" && !annotation.IsAboutFunction))
                Report(annotation, $"On a parameter, [{annotation.Kind}] takes a lambda over the delegate's arguments. For a rule about the value itself, use [Refine].");
        }
        foreach (var annotation in Attributes.Read(method.GetReturnTypeAttributes(), _world).Where(annotation => annotation.Kind is "Requires" or "Ensures" && !annotation.IsAboutFunction))
            Report(annotation, $"On a result, [{annotation.Kind}] takes a lambda over the delegate's arguments. For a rule about the value itself, use [Refine].");

        CheckGroup(method, any =>
        {
            var entry = EntryOf(method, any);
            var result = method.MethodKind == MethodKind.Constructor ? any(method.ContainingType) : Lowerer.ResultTypeOf(method) is { } type ? any(type) : (Value?)null;
            var exit = entry with { Old = entry, This = method.MethodKind == MethodKind.Constructor ? result : entry.This, Subject = result, Heap = new Symbol("later", SymbolKind.Function, Sort.Heap) };
            var demands = contract.Parameters.SelectMany((annotations, i) => annotations.Select(annotation => (Annotation: annotation, Position: i))).Concat(contract.Requires.Select(annotation => (annotation, -1))).Concat(contract.ExtraDemands).ToList();
            return
            [
                .. demands.Where(demand => !demand.Item1.IsInherited && demand.Item1.Owner is not IPropertySymbol).Select(demand => entry with { Annotation = demand.Item1, Subject = demand.Item2 >= 0 ? entry.Arguments[demand.Item2] : demand.Item1.Subject is null ? null : entry.This }),
                .. Own(contract.Result).Where(annotation => annotation.Owner is not IPropertySymbol).Select(annotation => exit with { Annotation = annotation }),
            ];
        });

        var scope = EntryOf(method, Dummy);
        var after = scope with { Old = scope, This = method.MethodKind == MethodKind.Constructor ? Dummy(method.ContainingType) : scope.This, Subject = Lowerer.ResultTypeOf(method) is { } returned ? Dummy(returned) : method.MethodKind == MethodKind.Constructor ? Dummy(method.ContainingType) : null };
        foreach (var promise in Own(contract.Ensures)) Try(promise, () => new Binder(unit, after with { Annotation = promise }).BindWhole(promise.Syntax));
        foreach (var bound in Own(contract.Bounds)) Try(bound, () => new Binder(unit, scope with { Annotation = bound }).BindUniversal(bound.Syntax));
        foreach (var guard in Own(contract.ThrowsIf)) Try(guard, () => _ = isSpec ? new Binder(unit, scope with { Annotation = guard }).BindWhole(guard.Syntax) : throw new PredicateException("[ThrowsIf] can be used only in a [SpecFor] class.", null));
        foreach (var part in Own(contract.Decreases))
            Try(part, () => _ = new Binder(unit, scope with { Annotation = part }).BindValue(part.Syntax).Value.Type is var type && (type.IsInteger() || _world.Layouts.IsData(type)) ? 0 : throw new PredicateException("A metric must be an integer or a value of a data type.", part.Syntax));
        foreach (var target in contract.Writes?.Where(target => target.Position < -1 && target.Source.Text != "*" && !target.Source.IsInherited) ?? [])
            Report(target.Source, $"'{target.Source.Text}' is not 'this', a parameter or a member of one.");
        if (contract.IsLemma && !(method.IsStatic && method.ReturnsVoid)) unit.Faults.Add(("REF010", method.Locations[0], "A [Lemma] must be a static method that returns nothing.", null));
        if (contract.IsReflected && !isSpec && (method.ReturnsVoid || method.IsAsync || method.IsOverridable() || method.IsLocal())) unit.Faults.Add(("REF010", method.Locations[0], "A [Reflect] member must be one of a type, give a result, and be neither async nor overridable.", null));
        foreach (int position in contract.PureParameters.Where(position => position >= 0 && !method.Parameters[position].Type.IsDelegate())) unit.Faults.Add(("REF010", method.Parameters[position].Locations[0], "[Reflect] on a parameter needs a delegate.", null));
    }

    private static IEnumerable<Annotation> Own(IEnumerable<Annotation> annotations, ISymbol? owner = null) => annotations.Where(annotation => !annotation.IsInherited && annotation.Written is not null && (owner is null || Types.SameDefinition(annotation.Owner, owner)));

    private Value Dummy(ITypeSymbol? type) => new(new Symbol(FormattableString.Invariant($"some{++_names}"), SymbolKind.Function, type.Sort()), type);

    private Scope EntryOf(IMethodSymbol method, Func<ITypeSymbol?, Value> any)
    {
        var self = Unit.RootOf(method).HasThis() && method.MethodKind is not (MethodKind.Constructor or MethodKind.DelegateInvoke) ? any(method.ContainingType.ExtensionParameter()?.Type ?? method.ContainingType) : (Value?)null;
        var around = _world.Contracts.PredicatesOf(method.ContainingType).Concat(_world.Contracts.Of(method).Predicates);
        return new(method)
        {
            This = self,
            Arguments = [.. method.Parameters.Select(parameter => any(parameter.Type))],
            Predicates = Relations.Declare(_world, around, method, name => [unit.NameOf(name)]),
            Code = !method.IsLocal() ? null : name => _world.ModelOf(method.Locations[0].SourceTree!).LookupSymbols(method.Locations[0].SourceSpan.Start, name: name).FirstOrDefault(symbol => symbol is ILocalSymbol or IParameterSymbol) is { } variable ? Dummy(variable.TypeOf()) : null,
        };
    }

    private void CheckState(ISymbol state) => CheckGroup(state, any =>
    {
        var scope = unit.ScopeOfState(state.IsStatic ? null : any(state.ContainingType), state, Machine.Heap) with { Subject = any(state is IPropertySymbol { Type: var type } && type.IsTask() ? type.Argument() ?? type : state.TypeOf()) };
        return [.. Own(_world.Contracts.OfState(state)).Select(annotation => scope with { Annotation = annotation })];
    });

    /// <summary>Checks annotations that have to hold together.</summary>
    private void CheckGroup(ISymbol owner, Func<Func<ITypeSymbol?, Value>, IReadOnlyList<Scope>> scopes)
    {
        var sound = scopes(Dummy).Select(scope => Try(scope.Annotation!, () => CheckSlot(scope, scope.Annotation!.Syntax, scope.Subject?.Type)) && scope.Annotation!.Kind != "With" && !scope.Annotation.IsAboutFunction && !scope.Annotation.IsForeign).ToList();
        if (sound.Contains(true) && SpecLibrary.TargetOf(owner.ContainingType ?? (INamedTypeSymbol)owner) is null)
            Contradictions.Add(unit.Define(owner.Title(), () => new Lowerer(unit, owner, Purpose.Definition, new([])).LowerContradiction(any => scopes(any).Where((_, i) => sound[i]))));
    }

    private void CheckSlot(Scope scope, ExpressionSyntax? syntax, ITypeSymbol? type)
    {
        var annotation = scope.Annotation!;
        Binder.RejectMalformed(syntax);
        if (Relations.Fixes(annotation, type))
        {
            Relations.Bind(unit, new(annotation, syntax, scope), Dummy(type));
        }
        else if (syntax is not LambdaExpressionSyntax lambda || annotation.Kind is "Refine" or "Invariant")
        {
            if (annotation.Kind == "With") throw new PredicateException("On a delegate, [With] takes the function's arguments first, as in 'x => w => p(x, w)'.", syntax);
            if (annotation.Kind == "Refine" && scope.Subject is null && scope.Member is IMethodSymbol) throw new PredicateException("There is no result to refine. For a rule about the state on return, use [Ensures].", null);
            new Binder(unit, scope).BindWhole(syntax);
        }
        else if (type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke } && Binder.ParametersOf(lambda) is var parameters && parameters.Count == invoke.Parameters.Length)
        {
            bool isCurried = lambda.ExpressionBody is LambdaExpressionSyntax || annotation.Kind == "With";
            var result = invoke.ReturnsVoid || (annotation.Kind == "Requires" && !isCurried) ? (Value?)null : Dummy(Lowerer.ResultTypeOf(invoke));
            CheckSlot(parameters.Select((parameter, i) => (parameter, i)).Aggregate(scope with { Subject = result, Annotation = annotation with { Subject = null } }, (inner, pair) => inner.With(pair.parameter.Identifier.ValueText, Dummy(invoke.Parameters[pair.i].Type))),
                lambda.ExpressionBody ?? throw new PredicateException("The lambda must have an expression for its body.", lambda), result?.Type);
        }
        else
        {
            throw new PredicateException(type is INamedTypeSymbol { DelegateInvokeMethod: { } expected } ? $"The lambda must have {expected.Parameters.Length} parameters, as the delegate has." : "A lambda can describe only a delegate.", lambda);
        }
    }

    private bool Try(Annotation annotation, Action bind)
    {
        try
        {
            bind();
            return true;
        }
        catch (PredicateException failure)
        {
            // Another library's annotation that makes no sense here is left to that library.
            if (!annotation.IsForeign) unit.Faults.Add(("REF010", Places.Of(annotation, failure.Node?.SyntaxTree == annotation.Syntax?.SyntaxTree ? failure.Node : null), annotation.Alias is null ? failure.Message : $"In '{annotation.Text}': {failure.Message}", failure));
            return false;
        }
    }

    private void Report(Annotation annotation, string message) => unit.Faults.Add(("REF010", annotation.Location, message, null));
}
