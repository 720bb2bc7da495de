using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Semantics;

/// <summary>All that is known about one compilation. It is shared by the threads that check its types.</summary>
internal sealed class World
{
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();
    private readonly ConcurrentDictionary<SyntaxNode, IOperation?> _operations = new();

    public World(Compilation compilation, Settings settings)
    {
        (Compilation, Settings) = (compilation, settings);
        Contracts = new(this);
        Specs = new(this);
        Layouts = new(this);
        Effects = new(this);
        Scopes = new(this);
        Parametricity = new(this);
        Calls = new(this);
        Tables = new(this);
        Cursors = new(this);
        Guards = new(this);
    }

    public Compilation Compilation { get; }

    public Settings Settings { get; }

    /// <summary>That of the request which the present thread serves. The editor cancels one request and keeps the compilation.</summary>
    [field: ThreadStatic]
    public static CancellationToken Cancellation { get; set; }

    public ContractReader Contracts { get; }

    public SpecLibrary Specs { get; }

    public Layouts Layouts { get; }

    public EffectAnalysis Effects { get; }

    public Scopes Scopes { get; }

    public Parametricity Parametricity { get; }

    public CallGraph Calls { get; }

    public Tables Tables { get; }

    public Cursors Cursors { get; }

    public Guards Guards { get; }

    public ITypeSymbol Bool => Compilation.GetSpecialType(SpecialType.System_Boolean);

    public ITypeSymbol Int => Compilation.GetSpecialType(SpecialType.System_Int32);

    public bool IsSource(ISymbol symbol) => symbol.IsInSource(Compilation);

    [System.Diagnostics.CodeAnalysis.SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "Bodies in other files are needed on demand, and one model for each tree keeps their symbols the same.")]
    public SemanticModel ModelOf(SyntaxTree tree) => _models.GetOrAdd(Reads.Note(tree), tree => Compilation.GetSemanticModel(tree));

    public IOperation? OperationOf(SyntaxNode node) => ModelOf(node.SyntaxTree) is var model && _operations.TryGetValue(node, out var known) ? known : _operations.GetOrAdd(node, model.GetOperation(node, Cancellation));

    public SyntaxNode? SyntaxOf(ISymbol symbol)
    {
        if (!IsSource(symbol) || ((symbol as IMethodSymbol)?.OriginalDefinition.PartialImplementationPart ?? symbol.OriginalDefinition).DeclaringSyntaxReferences.FirstOrDefault() is not { } declaration) return null;
        Reads.Note(declaration.SyntaxTree);

        // The two parts of a partial method can stand in different files, and the place of either may matter.
        foreach (var part in ((symbol as IMethodSymbol)?.OriginalDefinition.PartialDefinitionPart ?? symbol.OriginalDefinition).DeclaringSyntaxReferences.Take(1)) Reads.Note(part.SyntaxTree);
        return declaration.GetSyntax(Cancellation);
    }

    /// <summary>The code of a method of this compilation; null if it has none, or the compiler writes it.</summary>
    public IOperation? BodyOf(IMethodSymbol method) => SyntaxOf(method) switch
    {
        BaseMethodDeclarationSyntax { Body: null, ExpressionBody: null } or AccessorDeclarationSyntax { Body: null, ExpressionBody: null } => null,
        TypeDeclarationSyntax when method.MethodKind != MethodKind.Constructor => null,
        var node and (BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or ArrowExpressionClauseSyntax or CompilationUnitSyntax or TypeDeclarationSyntax) => OperationOf(node),
        LocalFunctionStatementSyntax node => (OperationOf(node) as ILocalFunctionOperation)?.Body,
        AnonymousFunctionExpressionSyntax node => (OperationOf(node) as IAnonymousFunctionOperation)?.Body,
        _ => null,
    };

    /// <summary>The initializers of a type's fields and properties, in the order in which they run.</summary>
    public IEnumerable<(ISymbol Member, ISymbolInitializerOperation Code)> InitializersOf(INamedTypeSymbol type, bool isStatic)
    {
        foreach (var member in type.OriginalDefinition.GetMembers().Where(member => member.IsStatic == isStatic && member is not IFieldSymbol { IsConst: true } && type.TypeKind != TypeKind.Enum))
        {
            var clause = SyntaxOf(member) switch { VariableDeclaratorSyntax field => field.Initializer, PropertyDeclarationSyntax property => property.Initializer, _ => null };
            if (clause is not null && member is not IMethodSymbol && OperationOf(clause) is ISymbolInitializerOperation code) yield return (member, code);
        }
    }

    public static IEnumerable<INamedTypeSymbol> AndNested(INamedTypeSymbol type) => type.GetTypeMembers().SelectMany(AndNested).Prepend(type);

    /// <summary>Every piece of code in a type and its nested types, with the member that it belongs to.</summary>
    public IEnumerable<(ISymbol Member, IOperation Code)> CodeIn(INamedTypeSymbol type) => AndNested(type).SelectMany(nested =>
        nested.GetMembers().OfType<IMethodSymbol>().Select(method => (Member: (ISymbol)method, Code: BodyOf(method)!)).Where(pair => pair.Code is not null)
            .Concat(InitializersOf(nested, true).Concat(InitializersOf(nested, false)).Select(pair => (pair.Member, (IOperation)pair.Code))));
}
