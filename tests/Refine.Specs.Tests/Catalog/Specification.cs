using System.Reflection;

namespace Refine.Specs.Tests.Catalog;

/// <summary>One method of a <c>[SpecFor]</c> class, as declared: its type parameters are still open.</summary>
internal sealed record Specification(MethodInfo Method)
{
    public static IEnumerable<Type> ShippedClasses =>
        typeof(StringSpec).Assembly.GetExportedTypes().OrderBy(type => type.Name, StringComparer.Ordinal);

    public Type Target => TargetOf(Method.DeclaringType!);

    public bool HasSelf => Method.GetParameters() is [{ Name: "self" }, ..];

    public static Type TargetOf(Type specClass) => specClass.GetCustomAttribute<SpecForAttribute>()!.Type;

    public static IEnumerable<Specification> In(Type specClass) => specClass
        .GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
        .Select(method => new Specification(method));

    public override string ToString() => $"{Method.DeclaringType!.Name}: {Method}";
}
