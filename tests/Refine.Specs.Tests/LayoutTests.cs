using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Refine.Specs.Tests.Catalog;

namespace Refine.Specs.Tests;

/// <summary>The analyzer reads the files as text and finds them by name, so their form matters as well as their meaning.</summary>
public sealed class LayoutTests
{
    private static readonly Assembly Sources = typeof(LayoutTests).Assembly;

    [Fact]
    public void Each_file_holds_one_class_and_is_named_after_the_type_it_specifies()
    {
        Assert.NotEmpty(Sources.GetManifestResourceNames());
        Assert.All(Sources.GetManifestResourceNames(), file =>
        {
            using var reader = new StreamReader(Sources.GetManifestResourceStream(file)!);
            var declaration = Assert.Single(SyntaxFactory.ParseCompilationUnit(reader.ReadToEnd()).DescendantNodes().OfType<ClassDeclarationSyntax>());
            Type specClass = Specification.ShippedClasses.Single(type => type.Name.Split('`')[0] == declaration.Identifier.Text);

            Assert.Equal(Specification.TargetOf(specClass).Name.Replace("`", ""), file[..^"Spec".Length].Split('.')[0]);
        });
    }

    [Fact]
    public void Every_predicate_parses()
    {
        var predicates =
            from spec in Specification.ShippedClasses.SelectMany(Specification.In)
            let contract = new Contract(spec.Method)
            from predicate in contract.Preconditions.Select(p => p.Predicate).Concat(contract.Guards).Concat(contract.Postconditions)
            select predicate;

        Assert.All(predicates, predicate => Assert.Empty(predicate.Syntax.GetDiagnostics()));
    }
}
