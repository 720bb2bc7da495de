using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Reporting;

/// <summary>Decides cheaply which types have anything to check, so that the others cost next to nothing.</summary>
internal sealed class Relevance(World world)
{
    private readonly Memo<bool> _refined = new();

    private readonly Lazy<bool> _isAnythingRefined = new(() => world.Settings.Mode == Mode.All || world.Compilation.SourceModule.ReferencedAssemblySymbols.Any(SpecLibrary.UsesRefine)
        || world.Compilation.SyntaxTrees.Any(tree => tree.GetRoot(World.Cancellation).DescendantNodes(node => node is not (BlockSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax))
            .Any(node => node is UsingDirectiveSyntax or AttributeSyntax or BaseNamespaceDeclarationSyntax && node.ChildNodes().OfType<NameSyntax>().Any(name => name.DescendantTokens().Any(token => token.ValueText == "Refine"))) || tree.GetText(World.Cancellation).ToString().Contains("Refine.")));

    public bool IsAnythingRefined => _isAnythingRefined.Value;

    public bool HasChecks(INamedTypeSymbol type) => IsAnythingRefined && (world.Settings.Mode == Mode.All
        || World.AndNested(type).Any(nested => IsRefined(nested) || world.Scopes.IsMarked(nested) || nested.AndSupertypes().Any(super => IsRefined(super) || (!nested.Interfaces.IsEmpty && !super.IsLibrary() && super.GetMembers().Any(IsRefined))) || SpecLibrary.TargetOf(nested) is not null || Attributes.IsAlias(nested)
            || nested.GetMembers().Any(member => IsRefined(member) || world.Scopes.IsMarked(member) || IsRefined(member.TypeOf())))
        || world.CodeIn(type).SelectMany(pair => pair.Code.DescendantsAndSelf()).Any(Touches));

    private bool Touches(IOperation operation) => HoldsRefined(operation.Type, 0) || operation.Callees().Any(callee => callee.IsProof() || IsRefined(callee) || callee.TypeArguments.Any(argument => HoldsRefined(argument, 0)))
        || IsRefined((operation as IMemberReferenceOperation)?.Member ?? (operation as ILocalFunctionOperation)?.Symbol ?? (operation as IAnonymousFunctionOperation)?.Symbol);

    private bool HoldsRefined(ITypeSymbol? type, int depth) => depth < 6 && type switch
    {
        IArrayTypeSymbol array => HoldsRefined(array.ElementType, depth + 1),
        INamedTypeSymbol named => IsRefined(named) || named.TypeArguments.Any(argument => HoldsRefined(argument, depth + 1)),
        _ => false,
    };

    private bool IsRefined(ISymbol? symbol) => symbol is not (null or IArrayTypeSymbol or ITypeParameterSymbol) && !(symbol as ITypeSymbol ?? symbol.ContainingType).IsLibrary() && _refined.GetOrAdd(symbol.OriginalDefinition, definition => definition switch
    {
        IMethodSymbol method => world.Contracts.Of(method) is { IsSpecified: false } contract && (contract.BringsIntoScope || contract.Annotations.Any() || contract.ExtraDemands.Count > 0)
            || method.Parameters.Any(parameter => Attributes.Read(parameter.GetAttributes(), world).Any(annotation => !annotation.IsForeign)) || Attributes.Find(method, "Verify") is not null,
        IFieldSymbol or IPropertySymbol => world.Contracts.OfState(definition).Count > 0,
        INamedTypeSymbol type => type.GetAttributes().Any(attribute => attribute.AttributeClass is { } kind && kind.Is(kind.Name, "Refine") && kind.Name is not ("VerifyAttribute" or "AssumeNoOverflowAttribute"))
            || (type.DelegateInvokeMethod is { } invoke && IsRefined(invoke)) || (type.TypeKind is TypeKind.Struct or TypeKind.Interface && type.GetMembers().Any(IsRefined))
            || type.GetMembers().Any(member => member.Name is "Add" or "Dispose" or "GetAwaiter" or ".ctor" or "GetEnumerator" or "op_Implicit" or "op_Explicit" && IsRefined(member)),
        _ => false,
    });
}
