namespace Refine.CodeFixes.Editing;

/// <summary>A method, constructor, accessor or local function, as something that takes preconditions and guards.</summary>
internal sealed record Member(IMethodSymbol Symbol, SyntaxNode Syntax, SemanticModel Model)
{
    public ImmutableArray<IParameterSymbol> Parameters => (Symbol.AssociatedSymbol as IPropertySymbol)?.Parameters ?? Symbol.Parameters;

    public BlockSyntax? Body => Syntax.ChildNodes().OfType<BlockSyntax>().FirstOrDefault();

    public ArrowExpressionClauseSyntax? Arrow => Syntax as ArrowExpressionClauseSyntax ?? Syntax.ChildNodes().OfType<ArrowExpressionClauseSyntax>().FirstOrDefault();

    /// <summary>What carries its attributes.</summary>
    public SyntaxNode Declaration => Syntax is ArrowExpressionClauseSyntax or AccessorDeclarationSyntax ? Syntax.FirstAncestorOrSelf<BasePropertyDeclarationSyntax>()! : Syntax;

    /// <summary>A position at which the body begins and the parameters are in scope; null if it has no body.</summary>
    public int? Start => Body?.OpenBraceToken.Span.End ?? Arrow?.Expression.SpanStart;

    public static Member? Of(ISymbol? symbol, Compilation compilation) => symbol is IMethodSymbol { MethodKind: not MethodKind.AnonymousFunction } method
        && (method.PartialImplementationPart ?? method).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is { } syntax and not (CompilationUnitSyntax or ParameterSyntax) && compilation.ContainsSyntaxTree(syntax.SyntaxTree)
            ? new(method.PartialImplementationPart ?? method, syntax, compilation.GetSemanticModel(syntax.SyntaxTree)) : null;

    public static Member? Around(SyntaxNode node, SemanticModel model) => node.AncestorsAndSelf().FirstOrDefault(outer => outer is BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or LocalFunctionStatementSyntax or BasePropertyDeclarationSyntax) is { } declaration
        ? Of(model.GetDeclaredSymbol(declaration) is var symbol && symbol is IPropertySymbol property ? property.GetMethod : symbol, model.Compilation) : null;

    public IParameterSymbol? Parameter(string name) => Parameters.FirstOrDefault(parameter => parameter.Name == name);

    /// <summary>The parameter that a condition is about: its only one, or the last that is a whole side of the comparison.</summary>
    public IParameterSymbol? SubjectOf(ExpressionSyntax condition)
    {
        var named = Parameters.Where(parameter => condition.Mentions(parameter.Name)).ToList();
        return named.Count == 1 ? named[0] : named.FindLast(parameter => condition is BinaryExpressionSyntax both && (both.Left.IsName(parameter.Name) || both.Right.IsName(parameter.Name)));
    }

    /// <summary>A precondition on private state is one that outside callers could never prove.</summary>
    public bool CallersCanSee(ExpressionSyntax condition) => Symbol.DeclaredAccessibility == Accessibility.Private || condition.Names().All(name => Parameter(name.Identifier.ValueText) is not null
        || !Model.LookupSymbols(Start ?? Syntax.SpanStart, name: name.Identifier.ValueText).Any(symbol => symbol is IParameterSymbol || symbol is { DeclaredAccessibility: Accessibility.Private } and not IFieldSymbol { IsConst: true }));

    /// <summary>Writes conditions over the parameters on those that they are about, and the rest as <c>[Requires]</c>.</summary>
    public Change Require(IEnumerable<ExpressionSyntax> conditions)
    {
        var (edits, told) = (new List<Edit>(), new List<string>());
        foreach (var group in conditions.GroupBy(SubjectOf, SymbolEqualityComparer.Default))
        {
            if (group.Key is IParameterSymbol { RefKind: RefKind.None or RefKind.In } parameter && parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ParameterSyntax syntax && syntax.SyntaxTree == Syntax.SyntaxTree)
            {
                string attribute = Annotate.Refinement(group.Select(condition => Escaped(condition, parameter).Substitute(parameter.Name, Expressions.Parse("v"))), parameter);
                edits.AddRange(Annotate.On(Model, syntax, attribute));
                told.Add($"[{attribute}] to '{parameter.Name}'");
            }
            else
            {
                string attribute = Annotate.Attribute("Requires", group.Select(condition => Escaped(condition, null)).All().ToString());
                edits.AddRange(Annotate.On(Model, Declaration, attribute, Syntax is TypeDeclarationSyntax ? "method: " : ""));
                told.Add($"[{attribute}]");
            }
        }
        return new($"Add {string.Join(" and ", told)}", edits);
    }

    /// <summary>Puts statements at the start of the body, which becomes a block if it was an expression. There are no edits if it has no body.</summary>
    public IEnumerable<Edit> Prepend(IReadOnlyList<string> statements)
    {
        var (tree, outer) = (Syntax.SyntaxTree, Syntax.NewLine() + (Syntax is ArrowExpressionClauseSyntax ? Declaration : Syntax).Indent());
        if (Body is { } body)
        {
            // Null tests stay first, since a guard may read a member of what they test.
            var before = body.Statements.TakeWhile(IsNullTest).LastOrDefault();
            var neighbour = before ?? body.Statements.FirstOrDefault();
            int end = before?.FullSpan.End ?? body.OpenBraceToken.FullSpan.End;
            bool startsLine = tree.GetText().Lines.GetLineFromPosition(end).Start == end;
            string indent = neighbour?.Indent() ?? body.Indent() + body.Step();
            return [Edit.Insert(tree, end, string.Concat(statements.Select(statement => startsLine ? indent + statement + Syntax.NewLine() : statement + " ")))];
        }
        if (Arrow is not { } arrow) return [];
        bool isGetter = Syntax is ArrowExpressionClauseSyntax;
        string middle = isGetter ? outer + Syntax.Step() : outer, inner = middle + Syntax.Step();
        bool yieldsNothing = Symbol.ReturnsVoid || (Symbol.IsAsync && Symbol.ReturnType is INamedTypeSymbol { Arity: 0 }) || arrow.Expression is ThrowExpressionSyntax;
        var head = TextSpan.FromBounds(arrow.ArrowToken.GetPreviousToken().Span.End, arrow.Expression.SpanStart);
        var comments = arrow.Parent!.DescendantTrivia(head).Where(trivia => head.Contains(trivia.Span) && !string.IsNullOrWhiteSpace(trivia.ToString())).Select(trivia => trivia.ToString());
        var last = arrow.Parent.GetLastToken();
        int close = last.TrailingTrivia.Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)).Select(trivia => trivia.Span.End).Append(last.Span.End).First();
        return
        [
            new(tree, head, $"{(isGetter ? $"{outer}{{{middle}get" : "")}{middle}{{{string.Concat(statements.Concat(comments).Select(line => inner + line))}{inner}{(yieldsNothing ? "" : "return ")}"),
            Edit.Insert(tree, close, $"{middle}}}{(isGetter ? outer + "}" : "")}"),
        ];
    }

    public static bool IsNullTest(StatementSyntax statement) => statement switch
    {
        ExpressionStatementSyntax { Expression: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax called } } => called.Name.Identifier.Text.StartsWith("ThrowIfNull", StringComparison.Ordinal),
        IfStatementSyntax { Else: null } test => test.Condition.GetLastToken().IsKind(SyntaxKind.NullKeyword) && test.Statement.DescendantNodesAndSelf().Any(node => node is ThrowStatementSyntax),
        _ => false,
    };

    /// <summary>In a predicate, a parameter called <c>v</c> is <c>@v</c>.</summary>
    private static ExpressionSyntax Escaped(ExpressionSyntax condition, IParameterSymbol? subject) => subject?.Name == "v" ? condition : condition.Substitute("v", Expressions.Parse("@v"));
}
