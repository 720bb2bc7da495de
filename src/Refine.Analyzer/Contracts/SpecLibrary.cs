using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

/// <summary>A specification of one member.</summary>
/// <param name="Owner">The member of the <c>[SpecFor]</c> class, unless that ships with the analyzer.</param>
internal sealed record Spec(Declaration Declaration, ISymbol? Owner, IReadOnlyList<string> ParameterNames, string? Receiver);

/// <summary>Finds the specification of a member: in the compilation, in its references, or among those that ship.</summary>
internal sealed class SpecLibrary(World world)
{
    private static readonly ILookup<string, string> Shipped = typeof(SpecLibrary).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("Specs/", StringComparison.Ordinal)).OrderBy(name => name, StringComparer.Ordinal)
        .ToLookup(name => name.Substring("Specs/".Length, name.Length - "Specs/Spec".Length).Split('.')[0]);

    private static readonly ConcurrentDictionary<string, ILookup<string, MethodDeclarationSyntax>> Parsed = new();

    private readonly Lazy<ILookup<ISymbol?, INamedTypeSymbol>> _written = new(() => world.Compilation.SourceModule.ReferencedAssemblySymbols.Where(UsesRefine).Prepend(world.Compilation.Assembly)
        .SelectMany(assembly => Layouts.TypesIn(assembly.GlobalNamespace)).Where(type => TargetOf(type) is not null).ToLookup(TargetOf, SymbolEqualityComparer.Default));

    public static bool UsesRefine(IAssemblySymbol assembly) => assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == "Refine.Annotations"));

    public static INamedTypeSymbol? TargetOf(INamedTypeSymbol specs) => (Attributes.Find(specs, "SpecFor")?.ConstructorArguments.FirstOrDefault().Value as INamedTypeSymbol)?.OriginalDefinition;

    public static bool Matches(IMethodSymbol spec, IMethodSymbol member) => spec.Name == NameOf(member) && spec.Arity == member.Arity
        && spec.Parameters.Select(parameter => Shape(parameter.Type, parameter.RefKind)).Skip(TakesSelf(member) ? 1 : 0).SequenceEqual(member.Parameters.Select(parameter => Shape(parameter.Type, parameter.RefKind)))
        && spec.Parameters.Length == member.Parameters.Length + (TakesSelf(member) ? 1 : 0);

    public Spec? Find(IMethodSymbol member)
    {
        if (member.IsLocal() || member.ContainingType is null) return null;
        int skipped = TakesSelf(member) ? 1 : 0;
        if (_written.Value[member.ContainingType].SelectMany(specs => specs.GetMembers(NameOf(member))).OfType<IMethodSymbol>().FirstOrDefault(spec => Matches(spec, member)) is { } written)
        {
            var declared = world.Contracts.Declared(written, skipped);
            return new(declared with { OnMethod = [.. Attributes.Read(written.ContainingType.GetAttributes(), world), .. declared.OnMethod] }, written, [.. written.Parameters.Skip(skipped).Select(parameter => parameter.Name)], skipped > 0 ? written.Parameters[0].Name : null);
        }

        string file = member.ContainingType.MetadataName.Replace("`", "");
        if (world.IsSource(member) || !Shipped.Contains(file)) return null;
        string space = Types.NameOf(member.ContainingType.ContainingNamespace);
        string[] wanted = [.. member.Parameters.Select(parameter => Spell(parameter.Type, parameter.RefKind != RefKind.None))];
        var found = Parsed.GetOrAdd(file, Parse)[NameOf(member)].FirstOrDefault(method => IsFor(method, member.ContainingType, space) && method.Arity == member.Arity && method.ParameterList.Parameters.Count == wanted.Length + skipped
            && (method.ParameterList.Parameters.FirstOrDefault()?.Identifier.Text == "self") == (skipped > 0)
            && (member.MethodKind != MethodKind.Conversion || Spell(method.ReturnType) == Spell(member.ReturnType, false))
            && method.ParameterList.Parameters.Skip(skipped).Select(parameter => (parameter.Modifiers.Any(modifier => modifier.Text is "ref" or "out" or "in") ? "&" : "") + Spell(parameter.Type!)).SequenceEqual(wanted));
        return found is null ? null : Read(found, skipped);
    }

    private static bool TakesSelf(IMethodSymbol member) => !member.IsStatic && member.MethodKind != MethodKind.Constructor;

    private static string NameOf(IMethodSymbol member) => member.MethodKind == MethodKind.Constructor ? "New" : member.AssociatedSymbol is IPropertySymbol { IsIndexer: true } ? member.Name.Substring(0, 4) + "Item" : member.Name;

    private static string Shape(ITypeSymbol type, RefKind passing) => (passing == RefKind.None ? "" : "&") + type switch
    {
        ITypeParameterSymbol parameter => FormattableString.Invariant($"{parameter.TypeParameterKind}{parameter.Ordinal}"),
        IArrayTypeSymbol array => $"{Shape(array.ElementType, RefKind.None)}[{new string(',', array.Rank - 1)}]",
        INamedTypeSymbol named => $"{Types.KeyOf(named)}<{string.Join(",", named.TypeArguments.Select(argument => Shape(argument, RefKind.None)))}>",
        _ => type.ToDisplayString(),
    };

    private static string Spell(ITypeSymbol type, bool byReference) => (byReference ? "&" : "") + type switch
    {
        IArrayTypeSymbol array => Spell(array.ElementType, false) + "[]",
        _ when type.IsNullable() => Spell(type.Argument()!, false) + "?",
        INamedTypeSymbol { Arity: > 0 } named => $"{named.Name}<{string.Join(",", named.TypeArguments.Select(argument => Spell(argument, false)))}>",
        _ => type.SpecialType == SpecialType.None ? type.Name : type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat),
    };

    private static string Spell(TypeSyntax type) => type switch
    {
        QualifiedNameSyntax qualified => Spell(qualified.Right),
        TupleTypeSyntax tuple => $"ValueTuple<{string.Join(",", tuple.Elements.Select(element => Spell(element.Type)))}>",
        GenericNameSyntax generic => $"{generic.Identifier.Text}<{string.Join(",", generic.TypeArgumentList.Arguments.Select(Spell))}>",
        _ => type.ToString(),
    };

    private static ILookup<string, MethodDeclarationSyntax> Parse(string file) => Shipped[file].Select(name =>
    {
        using var reader = new StreamReader(typeof(SpecLibrary).Assembly.GetManifestResourceStream(name)!);
        return SyntaxFactory.ParseCompilationUnit(reader.ReadToEnd());
    }).SelectMany(root => root.DescendantNodes(node => node is not MethodDeclarationSyntax)).OfType<MethodDeclarationSyntax>().ToLookup(method => method.Identifier.Text);

    /// <summary>Types in different places may share a name, and so a file name.</summary>
    private static bool IsFor(MethodDeclarationSyntax method, INamedTypeSymbol type, string space) =>
        (type.IsLibrary() || ((CompilationUnitSyntax)method.SyntaxTree.GetRoot()).Usings.Any(directive => directive.Name!.ToString() == space))
        && (type.ContainingType is null || ((TypeDeclarationSyntax)method.Parent!).AttributeLists.ToString().Contains($"({type.ContainingType.Name}<"));

    /// <summary>The specification of a static field is written as that of a getter.</summary>
    public Spec? Find(IFieldSymbol field) => field.IsStatic && field.ContainingType.IsLibrary() && field.ContainingType.MetadataName.Replace("`", "") is var file && Shipped.Contains(file)
        && Parsed.GetOrAdd(file, Parse)[$"get_{field.Name}"].FirstOrDefault() is { } getter ? Read(getter, 0) : null;

    private Spec Read(MethodDeclarationSyntax method, int skipped)
    {
        var parameters = method.ParameterList.Parameters;
        var onMethod = ((TypeDeclarationSyntax)method.Parent!).AttributeLists.Concat(method.AttributeLists.Where(list => list.Target is null));
        return new(
            new(
                Read(onMethod),
                Read(method.AttributeLists.Where(list => list.Target is not null)),
                [.. parameters.Skip(skipped).Select(parameter => Read(parameter.AttributeLists))],
                skipped > 0 ? Read(parameters[0].AttributeLists) : [],
                method.TypeParameterList?.Parameters.Select((parameter, i) => parameter.AttributeLists.Count > 0 ? i : -1).Where(i => i >= 0) ?? []),
            null,
            [.. parameters.Skip(skipped).Select(parameter => parameter.Identifier.ValueText)],
            skipped > 0 ? "self" : null);
    }

    private List<Annotation> Read(IEnumerable<AttributeListSyntax> lists) => [.. lists.SelectMany(list => list.Attributes).SelectMany(Read)];

    private IEnumerable<Annotation> Read(AttributeSyntax attribute)
    {
        object?[] arguments = [.. attribute.ArgumentList?.Arguments.Select(argument => Evaluate(argument.Expression)) ?? []];
        if (world.Compilation.GetTypeByMetadataName($"Refine.{attribute.Name}Attribute") is not { } type) return [];
        var constructor = type.InstanceConstructors.FirstOrDefault(candidate => candidate.Parameters.All(parameter => (parameter.Type.Format() is not null) == arguments.Any(argument => argument is double)));
        return Attributes.Expand(type, constructor, constructor?.Parameters.FirstOrDefault()?.Type.Format() is null ? arguments : [.. arguments.Select(argument => (object)Convert.ToDouble(argument, null))], world);
    }

    private object? Evaluate(ExpressionSyntax constant) => constant switch
    {
        LiteralExpressionSyntax literal => literal.Token.Value,
        PrefixUnaryExpressionSyntax negative => Evaluate(negative.Operand) is var operand && operand is double real ? -real : (object)-Convert.ToInt64(operand, null),
        BinaryExpressionSyntax sum when Evaluate(sum.Left) is string left => left + Evaluate(sum.Right),
        InvocationExpressionSyntax name => name.ArgumentList.Arguments[0].ToString(),
        TypeOfExpressionSyntax type => new[] { "System", "System.Collections.Generic", "System.IO" }.Select(space => $"{space}.{type.Type}").FirstOrDefault(name => world.Compilation.GetTypeByMetadataName(name) is not null),
        MemberAccessExpressionSyntax { Expression: PredefinedTypeSyntax keyword } member => world.Compilation.GetSpecialType(Names.SpecialTypeOf(keyword)).GetMembers(member.Name.Identifier.Text).OfType<IFieldSymbol>().First().ConstantValue,
        _ => throw new InvalidOperationException($"A shipped specification has the argument '{constant}', which is not a plain constant."),
    };
}
