using System.Reflection;

namespace Refine.Specs.Tests.Catalog;

/// <summary>Finds the library member that a specification describes. Every name and type must agree.</summary>
internal static class MemberMatcher
{
    public static MemberInfo? Find(Specification spec)
    {
        BindingFlags flags = BindingFlags.Public | BindingFlags.DeclaredOnly;
        string name = spec.Method.Name;
        IEnumerable<MethodBase> candidates = name == "New"
            ? spec.Target.GetConstructors()
            : spec.Target.GetMethods(flags | (spec.HasSelf ? BindingFlags.Instance : BindingFlags.Static))
                .Where(method => method.Name.Replace("_Chars", "_Item") == name);
        if (candidates.FirstOrDefault(candidate => Agrees(spec, candidate)) is { } found) return found;

        bool mayBeField = name.StartsWith("get_", StringComparison.Ordinal) && spec.Method.GetParameters().Length == 0;
        return mayBeField && spec.Target.GetField(name["get_".Length..]) is { IsInitOnly: true } field ? field : null;
    }

    private static bool Agrees(Specification spec, MethodBase real)
    {
        ParameterInfo[] parameters = spec.Method.GetParameters();
        return (!spec.HasSelf || Spell(parameters[0].ParameterType) == Spell(spec.Target))
            && parameters.Skip(spec.HasSelf ? 1 : 0).Select(Spell).SequenceEqual(real.GetParameters().Select(Spell))
            && Spell(spec.Method.ReturnType) == Spell(real is MethodInfo method ? method.ReturnType : spec.Target)
            && spec.Method.GetGenericArguments().Select(Spell)
                .SequenceEqual(real.IsGenericMethod ? real.GetGenericArguments().Select(Spell) : []);
    }

    private static string Spell(ParameterInfo parameter) =>
        $"{(parameter.IsOut ? "out " : "")}{Spell(parameter.ParameterType)} {parameter.Name}";

    private static string Spell(Type type) => type switch
    {
        { IsGenericParameter: true } => type.Name,
        { IsByRef: true } => Spell(type.GetElementType()!) + "&",
        { IsArray: true } => Spell(type.GetElementType()!) + "[]",
        { IsGenericType: true } =>
            $"{type.GetGenericTypeDefinition().FullName}<{string.Join(", ", type.GetGenericArguments().Select(Spell))}>",
        _ => type.ToString(),
    };
}
