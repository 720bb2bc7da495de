using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

/// <summary>Turns the syntax of a predicate into a term.</summary>
internal sealed partial class Binder(IPredicateContext context, Scope scope, int depth = 0)
{
    private const int DeepestInlining = 12;

    private readonly World _world = context.World;
    private Scope _scope = scope;
    private int _depth = depth;

    /// <summary>What is known of the values that the bound predicates read.</summary>
    public List<Term> Facts { get; } = [];

    private Names Names => new(_world, _scope);

    private ITypeSymbol Integer => _world.Compilation.GetSpecialType(SpecialType.System_Int64);

    /// <summary>Whether the predicate holds without throwing, for each of its conjuncts.</summary>
    public List<(ExpressionSyntax Syntax, Term Holds)> BindConjuncts(ExpressionSyntax? predicate)
    {
        RejectMalformed(predicate);
        var exempt = False;
        if (_scope.Subject is { } subject && (subject.Type.IsNullable() || (subject.Type is { IsValueType: false } type && (type.NullableAnnotation == NullableAnnotation.Annotated || _scope.Annotation?.IsForeign == true) && type.IsReferenceType))
            && predicate!.DescendantNodesAndSelf().Any(IsSubject) && !predicate.DescendantNodesAndSelf().Any(TestsSubjectForNull))
        {
            exempt = IsNull(subject.Term);
            if (subject.Type.IsNullable()) _scope = _scope with { Subject = Unwrap(new(subject.Term, subject.Type)).Value };
        }
        return [.. Conjuncts.Of(predicate).Select(conjunct => (conjunct, exempt | Holds(conjunct)))];
    }

    public Term BindWhole(ExpressionSyntax? predicate) => And(BindConjuncts(predicate).Select(conjunct => conjunct.Holds));

    /// <summary>The value of an expression, and the condition under which it does not throw.</summary>
    public (Value Value, Term IsDefined) BindValue(ExpressionSyntax? expression)
    {
        RejectMalformed(expression);
        var bound = Bind(expression!);
        return (bound.Value, bound.Ok);
    }

    public static void RejectMalformed(ExpressionSyntax? syntax)
    {
        if (syntax is null) throw new PredicateException($"The predicate is too complex: it may nest at most {Annotation.DeepestNesting} deep.", null);
        if (syntax.Parent is null && syntax.ContainsDiagnostics && syntax.GetDiagnostics().FirstOrDefault(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) is { } error)
            throw new PredicateException($"The predicate is not a C# expression: {error.GetMessage(System.Globalization.CultureInfo.InvariantCulture).TrimEnd('.')}.", syntax.FullSpan.IsEmpty ? syntax : syntax.FindToken(Math.Min(error.Location.SourceSpan.Start, syntax.FullSpan.End - 1)).Parent);
    }

    private bool IsSubject(SyntaxNode? node) => node is IdentifierNameSyntax name && (name.Parent as MemberAccessExpressionSyntax)?.Name != name && (name.Identifier.Text == "v" || name.Identifier.ValueText == _scope.Annotation?.Subject);

    private bool TestsSubjectForNull(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax test => (IsSubject(test.Left) && (test.Right.IsKind(SyntaxKind.NullLiteralExpression) || test.IsKind(SyntaxKind.CoalesceExpression))) || (IsSubject(test.Right) && test.Left.IsKind(SyntaxKind.NullLiteralExpression)),
        IsPatternExpressionSyntax test => IsSubject(test.Expression) && test.Pattern.DescendantNodesAndSelf(part => part is not SubpatternSyntax).Any(part => part.IsKind(SyntaxKind.NullLiteralExpression) || part is PropertyPatternClauseSyntax { Subpatterns.Count: 0 }),
        MemberAccessExpressionSyntax member => IsSubject(member.Expression) && member.Name.Identifier.Text is "HasValue" or "GetValueOrDefault",
        ConditionalAccessExpressionSyntax access => IsSubject(access.Expression),
        InvocationExpressionSyntax call => call.Expression.ToString().Contains("IsNullOr") && call.ArgumentList.Arguments.Any(argument => IsSubject(argument.Expression)),
        _ => false,
    };

    private Term Holds(ExpressionSyntax syntax) => Condition(syntax) is var bound ? bound.Ok & bound.Term : False;

    private Bound Condition(ExpressionSyntax syntax) =>
        Bind(syntax) is var bound && bound.Type.IsBool() ? bound : throw new PredicateException($"'{syntax}' is {Describe(bound.Type)}, but a condition is needed here.", syntax);

    private static string Describe(ITypeSymbol? type) => type.IsInteger() && type!.TypeKind != TypeKind.Enum ? "an integer" : type is null ? "null" : $"of type '{type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}'";

    private Bound Truth(Term term, params IEnumerable<Bound> operands) => new(term, _world.Bool, And(operands.Select(operand => operand.Ok)));

    private Bound Bind(ExpressionSyntax syntax)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return syntax switch
        {
            ParenthesizedExpressionSyntax inner => Bind(inner.Expression),
            CheckedExpressionSyntax inner => Bind(inner.Expression),
            PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } forgiven => Bind(forgiven.Operand),
            LiteralExpressionSyntax literal when !literal.IsKind(SyntaxKind.DefaultLiteralExpression) => Constant(literal.Token.Value, syntax),
            DefaultExpressionSyntax zero when TypeNamed(zero.Type) is var type && (type.IsReferenceType || type.IsInteger() || type.IsNullable()) => new(0, type),
            DefaultExpressionSyntax zero => new(new Symbol($"default {TypeNamed(zero.Type).ToDisplayString()}", SymbolKind.Function), TypeNamed(zero.Type)),
            ThisExpressionSyntax => _scope.This is { } self ? new(self) : throw new PredicateException("There is no 'this' here.", syntax),
            IdentifierNameSyntax name => FindName(name) ?? throw Unknown(name),
            MemberAccessExpressionSyntax member => BindMemberAccess(member),
            ConditionalAccessExpressionSyntax access => BindConditionalAccess(access),
            MemberBindingExpressionSyntax member => BindMember(new(_scope.Locals["?."]), member.Name),
            ElementAccessExpressionSyntax element => BindElement(Bind(element.Expression), element.ArgumentList),
            InvocationExpressionSyntax call => BindCall(call),
            ObjectCreationExpressionSyntax creation => BindCreation(creation),
            TupleExpressionSyntax tuple => BindTuple([.. tuple.Arguments.Select(argument => Bind(argument.Expression))]),
            PrefixUnaryExpressionSyntax unary => BindUnary(unary),
            BinaryExpressionSyntax binary => BindBinary(binary),
            ConditionalExpressionSyntax choice => BindChoice(Condition(choice.Condition), Bind(choice.WhenTrue), Bind(choice.WhenFalse), choice),
            CastExpressionSyntax cast => BindCast(Bind(cast.Expression), TypeNamed(cast.Type), cast),
            IsPatternExpressionSyntax test when Bind(test.Expression) is var input => Truth(Match(input, test.Pattern), input),
            SwitchExpressionSyntax choice => BindSwitch(choice),
            _ => throw new PredicateException($"'{syntax}' cannot be used in a predicate.", syntax),
        };
    }

    private Bound Constant(object? value, SyntaxNode syntax) => new(Types.Constant(value) ?? throw new PredicateException($"'{syntax}' cannot be used in a predicate.", syntax), value switch
    {
        null => null,
        bool => _world.Bool,
        string => _world.Compilation.GetSpecialType(SpecialType.System_String),
        char => _world.Compilation.GetSpecialType(SpecialType.System_Char),
        double or float => _world.Compilation.GetSpecialType(SpecialType.System_Double),
        decimal => _world.Compilation.GetSpecialType(SpecialType.System_Decimal),
        int => _world.Int,
        _ => Integer,
    });

    private ITypeSymbol TypeNamed(ExpressionSyntax syntax) => Names.Resolve(syntax) as ITypeSymbol ?? throw new PredicateException($"The type '{syntax}' is not known here.", syntax);

    private Bound? FindName(IdentifierNameSyntax syntax)
    {
        string name = syntax.Identifier.ValueText;
        var annotation = _scope.Annotation;
        if (_scope.Locals.TryGetValue(name, out var local)) return new(local);
        if (_scope.Subject is { } subject && IsSubject(syntax)) return new(subject);
        if (annotation?.AliasArguments.TryGetValue(name, out object? argument) == true)
            return argument is Value constant ? new(constant) : Within(_scope with { Annotation = annotation with { AliasArguments = annotation.AliasArguments.Clear() } }, () => BindSpliced((ExpressionSyntax)argument));
        if (annotation?.ParameterNames.ToList().IndexOf(name) is int position and >= 0 && position < _scope.Arguments.Count) return new(_scope.Arguments[position]);
        if (name == annotation?.Receiver && _scope.This is { } receiver) return new(receiver);
        if (_scope.Code?.Invoke(name) is { } variable) return new(variable);
        if (_scope.This is { } self && FindMember(new(self), syntax) is { } own) return own;
        return Names.Enclosing().Select(type => FindStatic(type, syntax)).FirstOrDefault(found => found is not null);
    }

    private Bound BindSpliced(ExpressionSyntax spliced)
    {
        RejectMalformed(spliced);
        return Bind(spliced);
    }

    private PredicateException Unknown(IdentifierNameSyntax name) => name.Identifier.Text == "v"
        ? new("There is no value for 'v' to stand for here.", name)
        : new($"The name '{name}' is not known here.", name, Names.Nearest(name.Identifier.ValueText, KnownNames()));

    /// <summary>The simple names that a predicate in this scope can use.</summary>
    public IEnumerable<string> KnownNames() => (_scope.Annotation?.ParameterNames ?? []).Concat(_scope.Locals.Keys).Concat(_scope.Predicates.Keys)
        .Concat(Names.Enclosing().SelectMany(Types.AndBases).Where(type => type.SpecialType == SpecialType.None).SelectMany(type => type.GetMembers())
            .Where(member => member is IFieldSymbol or IPropertySymbol && (member.IsStatic || _scope.This is not null)).Select(member => member.Name));

    private T Within<T>(Scope inner, Func<T> bind)
    {
        var outer = _scope;
        _scope = inner;
        try
        {
            return bind();
        }
        finally
        {
            _scope = outer;
        }
    }

    private void Know(Term fact)
    {
        foreach (var conjunct in fact.Conjuncts())
            if (!HasFreeBound(conjunct)) Facts.Add(conjunct);

        static bool HasFreeBound(Term term) => term.Has(Traits.Bound) && term.Subterms(part => part.Has(Traits.Bound)).Any(part => part.Is(SymbolKind.Bound) && part.Symbol!.Name[0] == 'q');
    }

    private Bound Known(Term term, ITypeSymbol? type, Term ok)
    {
        term = As(type.Sort(), term);
        if (!term.Has(Traits.Defined)) Know(Implies(ok, context.FactsOf(new(term, type), _scope.Heap)));
        return new(term, type, ok);
    }

    private Bound BindTuple(IReadOnlyList<Bound> parts) => new(
        Apply(Layouts.Tuple(parts.Count).Constructor, parts.Select(part => part.Term)),
        _world.Compilation.CreateTupleTypeSymbol(parts.Select(part => part.Type ?? _world.Compilation.ObjectType).ToImmutableArray()),
        And(parts.Select(part => part.Ok)));

    private enum Aspect { Whole, Keys, Values }

    /// <param name="Ok">The condition under which evaluating it does not throw.</param>
    private sealed record Bound(Term Term, ITypeSymbol? Type, Term Ok)
    {
        public Bound(Term term, ITypeSymbol? type) : this(term, type, True)
        {
        }

        public Bound(Value value) : this(As(value.Type.Sort(), value.Term), value.Type, True)
        {
        }

        public Value Value => new(Term, Type);

        /// <summary>The heap that holds its contents, if it came from <c>old</c>.</summary>
        public Term? Heap { get; init; }

        public Aspect Aspect { get; init; }
    }
}
