using System.Reflection;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Refine.Specs.Tests.Predicates;

namespace Refine.Specs.Tests.Catalog;

/// <summary>A condition on a call. <paramref name="Subject"/> is the parameter that <c>v</c> stands for, if any.</summary>
internal sealed record Precondition(Predicate Predicate, string? Subject, Type? Exception);

/// <summary>What the attributes of one specification say.</summary>
internal sealed class Contract
{
    public Contract(MethodInfo spec)
    {
        Type? exception = spec.GetCustomAttribute<ThrowsAttribute>()?.Exception;
        Parameters = spec.GetParameters();
        Preconditions =
        [
            .. from parameter in Parameters
               from predicate in Refinements(parameter)
               select new Precondition(predicate, parameter.Name, parameter.GetCustomAttribute<ThrowsAttribute>()?.Exception ?? exception),
            .. spec.GetCustomAttributes<RequiresAttribute>().Select(a => new Precondition(new(a.Predicate), null, exception)),
        ];
        Guards = [.. spec.GetCustomAttributes<ThrowsIfAttribute>().Select(a => new Predicate(a.Predicate))];
        Postconditions =
        [
            .. Refinements(spec.ReturnParameter),
            .. spec.GetCustomAttributes<EnsuresAttribute>().Select(a => new Predicate(a.Predicate)),
        ];
        Writes = spec.GetCustomAttribute<WritesAttribute>()?.Targets ?? [];
        NoThrow = spec.GetCustomAttribute<NoThrowAttribute>()?.Enabled ?? false;
        IsReflected = spec.IsDefined(typeof(ReflectAttribute));
    }

    public ParameterInfo[] Parameters { get; }

    public Precondition[] Preconditions { get; }

    public Predicate[] Guards { get; }

    public Predicate[] Postconditions { get; }

    public string[] Writes { get; }

    public bool NoThrow { get; }

    public bool IsReflected { get; }

    /// <summary>The delegate whose answers the predicate parameter <c>passes</c> stands for.</summary>
    public string? Test => Parameters
        .FirstOrDefault(parameter => parameter.GetCustomAttribute<EnsuresAttribute>()?.Predicate == "x => passes(x, v)")?.Name;

    /// <summary>What the predicate parameter <c>selects</c> is told of each result of <c>selector</c>.</summary>
    public Predicate? Selection => Parameters.FirstOrDefault(parameter => parameter.Name == "selector")?.GetCustomAttribute<EnsuresAttribute>()
        is { Predicate: var text } ? new(text["x => selects".Length..]) : null;

    /// <summary>Whether a precondition asks if a type argument has a null.</summary>
    public bool DependsOnNull => Preconditions.Any(p => p.Predicate.Syntax.DescendantNodes().OfType<DefaultExpressionSyntax>().Any());

    private static IEnumerable<Predicate> Refinements(ParameterInfo parameter)
    {
        foreach (CustomAttributeData use in parameter.GetCustomAttributesData())
        {
            if (use.AttributeType == typeof(RefineAttribute)) yield return new((string)use.ConstructorArguments[0].Value!);

            foreach (RefineAttribute alias in use.AttributeType.GetCustomAttributes<RefineAttribute>())
            {
                yield return new(use.Constructor.GetParameters().Zip(use.ConstructorArguments).Aggregate(
                    alias.Predicate,
                    (text, argument) => text.Replace(argument.First.Name!, FormattableString.Invariant($"{argument.Second.Value}"))));
            }
        }
    }
}
