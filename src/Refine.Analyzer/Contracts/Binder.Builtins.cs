using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

// The functions that the predicate language has built in.
internal sealed partial class Binder
{
    public static IReadOnlyList<ParameterSyntax> ParametersOf(LambdaExpressionSyntax lambda) => lambda is SimpleLambdaExpressionSyntax simple ? [simple.Parameter] : ((ParenthesizedLambdaExpressionSyntax)lambda).ParameterList.Parameters.ToList();

    /// <summary>A formula for all values of a lambda's typed parameters.</summary>
    public Term BindUniversal(ExpressionSyntax? syntax)
    {
        RejectMalformed(syntax);
        if (syntax is not LambdaExpressionSyntax { ExpressionBody: { } body } lambda) return Holds(syntax!);
        var variables = new List<Symbol>();
        var (ranges, truths) = (True, new List<Term>());
        foreach (var parameter in ParametersOf(lambda))
        {
            variables.Add(Collections.NewBound(++_depth));
            var type = TypeNamed(parameter.Type ?? throw new PredicateException($"Give '{parameter}' a type, as in '(int x) => …'.", parameter));
            _scope = _scope.With(parameter.Identifier.ValueText, new(variables[variables.Count - 1], type));
            if (type.IsBool()) truths.Add(variables[variables.Count - 1]);
            if (type.Range() is { } range) ranges &= Terms.Within(variables[variables.Count - 1], range);
        }
        return And(truths.Aggregate((IEnumerable<Term>)[Implies(ranges, Holds(body))], (cases, truth) => cases.SelectMany(each => new[] { Rewriter.Replace(each, truth, 0), Rewriter.Replace(each, truth, 1) })).Select(each => Forall(variables, each)));
    }

    private Term Test(ExpressionSyntax function, Bound argument) => function is LambdaExpressionSyntax { ExpressionBody: { } body } lambda && ParametersOf(lambda).Count == 1
        ? Within(_scope.With(ParametersOf(lambda)[0].Identifier.ValueText, argument.Value), () => Holds(body))
        : function is IdentifierNameSyntax name && _scope.Predicates.TryGetValue(name.Identifier.ValueText, out var predicate) && predicate.Types.Count == 1 ? predicate.Apply([argument.Term])
        : throw new PredicateException("A lambda with one parameter is needed here, as in 'x => x > 0'.", function);

    /// <summary>The calls whose arguments are not plain values.</summary>
    private Bound? BindSpecialForm(InvocationExpressionSyntax call)
    {
        var arguments = call.ArgumentList.Arguments.Select(argument => argument.Expression).ToList();
        var member = call.Expression as MemberAccessExpressionSyntax;
        string? name = (member?.Name ?? call.Expression as SimpleNameSyntax)?.Identifier.ValueText;
        bool isFree = member is null || member.Expression.ToString() is "Proof" or "Refine.Proof";
        switch (name, arguments.Count)
        {
            case ("old", 1) when member is null:
                var old = _scope.Old ?? throw new PredicateException("'old' can be used only in a postcondition.", call.Expression);
                return Within(_scope with { Heap = old.Heap, Arguments = old.Arguments, This = old.This }, () => Bind(arguments[0])) with { Heap = old.Heap };
            case ("nameof", 1) when member is null:
                return Constant(arguments[0].GetLastToken().ValueText, call);
            case ("Implies", 2) when isFree:
                var (premise, conclusion) = (Condition(arguments[0]), Condition(arguments[1]));
                return new(Implies(premise.Term, conclusion.Term), _world.Bool, premise.Ok & Implies(premise.Term, conclusion.Ok));
            case ("Forall" or "Exists", 3) when isFree:
                var (from, to) = (Whole(arguments[0]), Whole(arguments[1]));
                var index = Collections.NewBound(++_depth);
                var (inside, holds) = (from.Term <= index.Term & index.Term < to.Term, Test(arguments[2], new(index, _world.Int)));
                _depth--;
                return Truth(name == "Forall" ? Forall([index], Implies(inside, holds)) : Exists([index], inside & holds), from, to);
            case ("All" or "Any", 1) when member is not null && Unwrap(Bind(member.Expression)) is var collection && HasElements(collection):
                return Truth(name == "All" ? Every(collection, element => Test(arguments[0], element)) : !Every(collection, element => !Test(arguments[0], element)), collection);
            default:
                return null;
        }
    }

    private Bound Whole(ExpressionSyntax syntax) => Unwrap(Bind(syntax)) is var bound && bound.Type.IsInteger() ? bound : throw new PredicateException($"'{syntax}' is {Describe(bound.Type)}, but an integer is needed here.", syntax);

    private Bound? BindLibraryCall(InvocationExpressionSyntax call, List<Bound> arguments)
    {
        var ok = And(arguments.Select(argument => argument.Ok));
        if (call.Expression is IdentifierNameSyntax free)
        {
            return (free.Identifier.Text, arguments.Count) switch
            {
                ("Fresh", 1) when _scope.Old is not null => Truth(!Machine.IsVisible(arguments[0].Term) & !IsNull(arguments[0].Term), arguments),
                ("Slice", 3) when IsSpecification => new(Collections.Slice(arguments[0].Value, arguments[1].Term, arguments[2].Term), _scope.Member.TypeOf(), ok),
                _ => null,
            };
        }
        if (call.Expression is not MemberAccessExpressionSyntax member) return null;
        string name = member.Name.Identifier.ValueText;
        if (AsType(member.Expression, member.Name) is not { } type) return BindCollectionCall(Unwrap(Bind(member.Expression)), name, arguments) is { } found ? found with { Ok = found.Ok & ok } : null;
        if (!type.IsLibrary() || arguments.Count == 0) return null;
        arguments = arguments.ConvertAll(Unwrap);
        if (arguments.TrueForAll(argument => argument.Type.IsInteger()) && Numbers.OfIntegers(name, [.. arguments.Select(argument => argument.Term)]) is { } number) return new(number, Integer, And(arguments.Select(argument => argument.Ok)));
        return arguments.Count == 1 && arguments[0].Type.Format() is { } format && Numbers.OfFloat(name, arguments[0].Term, format) is { } test ? Truth(test, arguments) : null;
    }

    private bool IsSpecification => _scope.Member is IMethodSymbol method && _world.Contracts.Of(method).IsSpecified;

    private Bound? BindCollectionCall(Bound target, string name, List<Bound> arguments)
    {
        var container = target.Type.ContainerOf();
        var heap = target.Heap ?? _scope.Heap;
        if (container == Container.Map && Maps.Call(target.Type!, name, target.Term, [.. arguments.Select(argument => argument.Value)], _depth + 1) is { } result)
            return new(result, result.Sort == Sort.Bool ? _world.Bool : target.Type, target.Ok);
        switch (name, arguments.Count)
        {
            case ("HasFlag", 1) when target.Type?.TypeKind == TypeKind.Enum && arguments[0].Type.IsInteger():
                return Truth(Eq(BitAnd(target.Term, arguments[0].Term), arguments[0].Term), target);
            case ("GetLength", 1) when container == Container.Array && arguments[0].Type.IsInteger():
                return new(Intrinsics.Extent(target.Value, arguments[0].Term), _world.Int, target.Ok);
            case ("Count", 0) when Names.MembersOf(target.Type, "Count").Concat(Names.MembersOf(target.Type, "Length")).OfType<IPropertySymbol>().FirstOrDefault(size => size.DeclaredAccessibility == Accessibility.Public) is { } size && container != Container.Array:
                return FindMember(target, Microsoft.CodeAnalysis.CSharp.SyntaxFactory.IdentifierName(size.Name));
            case ("Count", 0) when container != Container.None:
                return Size(target);
            case ("Any", 0) when container != Container.None:
                return Truth(Size(target).Term > 0, target);
            case ("ContainsKey", 1) when container == Container.Dictionary:
            case ("Contains", 1) when container == Container.Set || target.Aspect == Aspect.Keys:
                return Truth(Collections.HasKey(target.Value, Convert(arguments[0], Collections.KeyType(target.Type)!).Term, heap), target);
            case ("StartsWith" or "EndsWith", 1 or 2) when container == Container.Text && (arguments.Count == 1 || arguments[1].Term.Number == 4):
                return Truth(HasAffix(target.Term, arguments[0], name == "EndsWith"), target);
            case ("Contains", 1) when HasElements(target) && !(container == Container.Text && arguments[0].Type.IsString()):
                return Truth(!Every(target, element => !IsSameElement(element, Convert(arguments[0], element.Type ?? arguments[0].Type!))), target);
            default:
                return null;
        }
    }

    /// <summary>Collections compare by <c>Equals</c>, which may find other values equal too.</summary>
    private Term IsSameElement(Bound element, Bound sought) => element.Type.IsInteger() || element.Type.IsString() || element.Type.IsBool() || _world.Layouts.IsData(element.Type)
        ? Eq(element.Term, sought.Term)
        : Eq(element.Term, sought.Term) | Apply(new("Equals", SymbolKind.Function, Sort.Bool), element.Term, sought.Term);

    private Term HasAffix(Term text, Bound affix, bool atEnd)
    {
        var length = affix.Type.IsString() ? Length(affix.Term) : 1;
        var start = atEnd ? Length(text) - length : 0;
        var index = Collections.NewBound(_depth + 1);
        return length <= Length(text) & (length.Number is { } known && known <= 64
            ? And(Enumerable.Range(0, (int)known).Select(i => Same(i)))
            : Forall([index], Implies(0 <= index.Term & index.Term < length, Same(index))));

        Term Same(Term i) => Eq(Apply(Builtins.CharAt, text, start + i), affix.Type.IsString() ? Apply(Builtins.CharAt, affix.Term, i) : affix.Term);
    }
}
