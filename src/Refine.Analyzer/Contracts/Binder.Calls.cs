using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

// Calls of predicate parameters, of pure delegates and of members.
internal sealed partial class Binder
{
    /// <summary>The lemma that a call names, with its arguments and the condition under which they do not throw.</summary>
    public (IMethodSymbol Method, IReadOnlyList<Value> Arguments, Term IsDefined) BindLemma(ExpressionSyntax? syntax)
    {
        RejectMalformed(syntax);
        if (syntax is not InvocationExpressionSyntax call) throw new PredicateException("Proof.Apply takes one call of a lemma.", syntax);
        List<Bound> arguments = [.. call.ArgumentList.Arguments.Select(argument => Bind(argument.Expression))];
        var (method, _) = Resolve(call, arguments);
        if (!_world.Contracts.Of(method).IsLemma) throw new PredicateException($"'{method.Name}' is not marked [Lemma].", call.Expression);
        var values = Complete(method, arguments);
        return (method, [.. values.Select(value => value.Value)], And(values.Select(value => value.Ok & InRange(value))));
    }

    private static Term InRange(Bound value) => value.Type.Range() is { } range ? Terms.Within(value.Term, range) : True;

    private Bound BindCall(InvocationExpressionSyntax call)
    {
        if (BindSpecialForm(call) is { } special) return special;
        List<Bound> arguments = [.. call.ArgumentList.Arguments.Select(argument => Bind(argument.Expression))];
        if (call.Expression is IdentifierNameSyntax name)
        {
            if (_scope.Predicates.TryGetValue(name.Identifier.ValueText, out var predicate))
            {
                if (predicate.Types.Count != arguments.Count) throw new PredicateException($"'{name}' takes {predicate.Types.Count} arguments, not {arguments.Count}.", call);
                return Truth(predicate.Apply([.. arguments.Select((argument, i) => predicate.Types[i] is { } type ? Convert(argument, type).Term : argument.Term)]), arguments);
            }
            if (FindName(name) is { Type: INamedTypeSymbol { DelegateInvokeMethod: { } invoke } } function)
            {
                bool isPure = _scope.Member is IMethodSymbol owner && _world.Contracts.Of(owner).PureParameters.Any(position => (_scope.Annotation?.ParameterNames.ElementAtOrDefault(position) ?? owner.Parameters[position].Name) == name.Identifier.ValueText);
                if (!isPure) throw new PredicateException($"A predicate can call '{name}' only if it is a parameter marked [Reflect].", name);
                if (invoke.Parameters.Length != arguments.Count) throw new PredicateException($"'{name}' takes {invoke.Parameters.Length} arguments, not {arguments.Count}.", call);
                return Known(Apply(Builtins.Applied, [function.Term, .. Complete(invoke, arguments).Select(argument => argument.Term)]), invoke.ReturnType, And(arguments.Select(argument => argument.Ok)));
            }
        }
        if (BindLibraryCall(call, arguments) is { } known) return known;
        var (method, receiver) = Resolve(call, arguments);
        return BindInvocation(method, receiver, arguments, call);
    }

    /// <summary>Finds the method of a call. An extension method's receiver is put first among the arguments.</summary>
    private (IMethodSymbol Method, Bound? Receiver) Resolve(InvocationExpressionSyntax call, List<Bound> arguments)
    {
        var (receiver, types, name) = call.Expression switch
        {
            SimpleNameSyntax simple => (_scope.This is { } self ? new Bound(self) : null, Names.Enclosing().Prepend(_scope.This?.Type), simple),
            MemberAccessExpressionSyntax member when AsType(member.Expression, member.Name) is { } type => (null, [type], member.Name),
            MemberAccessExpressionSyntax member when Unwrap(Bind(member.Expression)) is var target => (target, [target.Type], member.Name),
            MemberBindingExpressionSyntax member => (new Bound(_scope.Locals["?."]), (IEnumerable<ITypeSymbol?>)[_scope.Locals["?."].Type], member.Name),
            _ => throw new PredicateException($"'{call.Expression}' cannot be called in a predicate.", call.Expression),
        };
        var candidates = Methods(types).Where(method => method.IsStatic || receiver is not null).ToList();
        if (Choose(candidates, arguments) is { } chosen) return (chosen, chosen.IsStatic ? null : receiver);
        if (receiver is not null && call.Expression is not SimpleNameSyntax)
        {
            var holders = Names.Enclosing().Append(receiver.Type!).Select(type => type.ContainingNamespace).Where(space => space is not null).SelectMany(space => space.GetTypeMembers()).Where(type => type.MightContainExtensionMethods && !type.IsLibrary());
            if (Choose(Methods(holders).Where(method => method.IsExtensionMethod), [receiver, .. arguments]) is { } extension)
            {
                arguments.Insert(0, receiver);
                return (extension, null);
            }
        }
        throw candidates.Count > 0
            ? new PredicateException($"No overload of '{name}' takes these arguments.", call)
            : new($"There is no method '{name}' here.", name, Names.Nearest(name.Identifier.ValueText, types.SelectMany(Types.AndSupertypes).SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>().Select(method => method.Name).Concat(["Implies", "Forall", "Exists", "All", "Any"])));

        IEnumerable<IMethodSymbol> Methods(IEnumerable<ITypeSymbol?> owners) => owners.SelectMany(type => Names.MembersOf(type, name.Identifier.ValueText)).OfType<IMethodSymbol>()
            .Select(method => name is GenericNameSyntax generic && generic.Arity == method.Arity ? method.ConstructedFrom.Construct([.. generic.TypeArgumentList.Arguments.Select(TypeNamed)]) : method);
    }

    private IMethodSymbol? Choose(IEnumerable<IMethodSymbol> candidates, IReadOnlyList<Bound> arguments) => candidates
        .Where(method => method.Parameters.Length >= arguments.Count && method.Parameters.Skip(arguments.Count).All(parameter => parameter.HasExplicitDefaultValue) && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In))
        .Select(method => Infer(method, arguments)).Where(method => arguments.Select((argument, i) => Fits(argument, method.Parameters[i].Type)).All(fits => fits))
        .OrderByDescending(method => arguments.Select((argument, i) => Types.Same(argument.Type, method.Parameters[i].Type) ? 3 : method.Parameters[i].Type.SpecialType == SpecialType.System_Int32 ? 2 : argument.Type.IsInteger() == method.Parameters[i].Type.IsInteger() ? 1 : 0).Sum())
        .FirstOrDefault();

    private static IMethodSymbol Infer(IMethodSymbol method, IReadOnlyList<Bound> arguments)
    {
        if (!method.IsGenericMethod || !Types.Same(method, method.ConstructedFrom)) return method;
        return method.Construct([.. method.TypeParameters.Select(parameter => arguments.Select((argument, i) => Solve(method.Parameters[i].Type, argument.Type, parameter)).FirstOrDefault(type => type is not null) ?? parameter)]);

        static ITypeSymbol? Solve(ITypeSymbol formal, ITypeSymbol? actual, ITypeParameterSymbol parameter) => formal switch
        {
            ITypeParameterSymbol => Types.Same(formal, parameter) ? actual : null,
            IArrayTypeSymbol array => Solve(array.ElementType, actual.ElementType(), parameter),
            INamedTypeSymbol named => actual.AndSupertypes().FirstOrDefault(super => Types.SameDefinition(super, named))?.TypeArguments.Select((argument, i) => Solve(named.TypeArguments[i], argument, parameter)).FirstOrDefault(type => type is not null),
            _ => null,
        };
    }

    private bool Fits(Bound argument, ITypeSymbol type) => argument.Type is null ? !type.IsValueType || type.IsNullable()
        : (argument.Type.IsInteger() && type.Unwrapped().IsNumeric() && (argument.Type.TypeKind == TypeKind.Enum) == (type.Unwrapped()!.TypeKind == TypeKind.Enum) && (type.SpecialType != SpecialType.System_Char || Types.Same(type, argument.Type)))
            || (_world.Compilation.ClassifyCommonConversion(argument.Type, type) is { IsImplicit: true, IsUserDefined: false } && argument.Type.IsValueType == type.IsValueType);

    private Bound Convert(Bound argument, ITypeSymbol type) =>
        type.IsNullable() && argument.Type is not null && !argument.Type.IsNullable() ? Lift(Convert(argument, type.Argument()!))
        : type.Format() is { } format && argument.Type.IsNumeric() ? new(Numbers.ToFloat(argument.Value, format), type, argument.Ok)
        : argument with { Type = type.IsReferenceType && argument.Type is not null ? argument.Type : type };

    private List<Bound> Complete(IMethodSymbol method, IReadOnlyList<Bound> arguments) =>
        [.. method.Parameters.Select((parameter, i) => i < arguments.Count ? Convert(arguments[i], parameter.Type) : new(Types.Constant(parameter.ExplicitDefaultValue) ?? Builtins.Null, parameter.Type))];

    private Bound BindInvocation(IMethodSymbol method, Bound? receiver, IReadOnlyList<Bound> given, SyntaxNode syntax)
    {
        var contract = _world.Contracts.Of(method);
        var arguments = Complete(method, given);
        var ok = (receiver?.Ok ?? True) & And(arguments.Select(argument => argument.Ok));
        List<Term> terms = [.. receiver is null ? [] : new[] { receiver.Term }, .. arguments.Select(argument => argument.Term)];
        var callee = new Scope(method) { This = receiver?.Value, Arguments = [.. arguments.Select(argument => argument.Value)], Heap = _scope.Heap };
        if (method.ReturnsVoid || (method.Parameters.Any(parameter => parameter.Type.IsDelegate()) && !contract.IsReflected)) throw Impure();
        if (_depth >= DeepestInlining) throw new PredicateException($"The contract of '{method.Title()}' refers to itself.", syntax);

        // A call means something only where its precondition holds.
        foreach (var (annotation, subject) in contract.Parameters.SelectMany((annotations, i) => annotations.Select(annotation => (annotation, (Value?)callee.Arguments[i]))).Concat(contract.Requires.Select(annotation => (annotation, (Value?)null))))
            if (annotation.Kind is "Refine" or "Requires" && !annotation.IsAboutFunction) ok &= Inline(callee with { Annotation = annotation, Subject = subject }, inner => inner.BindWhole(annotation.Syntax));

        if (contract.IsSpecified && contract.Writes is { Count: 0 } && Determined.Find(contract) is var (equation, value))
            return Convert(Inline(callee with { Annotation = equation }, inner => inner.Bind(value)), method.ReturnType) with { Ok = ok };
        if (!contract.IsSpecified && _world.IsSource(method) && (contract.IsReflected || Definable.IsPure(_world, method)) && !method.IsOverridable())
        {
            var function = context.FunctionOf(method);
            return new(As(method.ReturnType.Sort(), Apply(function, ((Definition)function.Meaning!).ReadsHeap ? [_scope.Heap, .. terms] : terms)), method.ReturnType, ok);
        }
        if (Intrinsics.Opaque(_world, method, terms, _scope.Heap, isInPredicate: true) is not { } opaque) throw Impure();
        var result = Known(opaque, method.ReturnType, ok);
        if (_depth < DeepestInlining / 2)
        {
            foreach (var promise in contract.Result.Concat(contract.Ensures).Where(annotation => annotation.Kind != "With" && !annotation.IsAboutFunction))
                Know(Implies(ok, Inline(callee with { Annotation = promise, Subject = result.Value, Old = callee }, inner => inner.BindWhole(promise.Syntax))));
        }
        return result;

        PredicateException Impure() => new($"'{method.Title()}' may have side effects or give different results, so a predicate cannot call it. Mark it [Reflect] if it is pure.", syntax);
    }

    private T Inline<T>(Scope callee, Func<Binder, T> bind)
    {
        var inner = new Binder(context, callee, _depth + 3);
        var result = bind(inner);
        Facts.AddRange(inner.Facts);
        return result;
    }
}

/// <summary>A result that a contract fixes by an equation.</summary>
internal static class Determined
{
    public static (Annotation Annotation, ExpressionSyntax Value)? Find(Contract contract)
    {
        foreach (var annotation in contract.Result.Concat(contract.Ensures))
        {
            foreach (var conjunct in Conjuncts.Of(annotation.Syntax))
                if (conjunct is BinaryExpressionSyntax { OperatorToken.Text: "==", Left: IdentifierNameSyntax { Identifier.Text: "v" }, Right: var value } && !value.DescendantTokens().Any(token => token.Text == "v")) return (annotation, value);
        }
        return null;
    }
}
