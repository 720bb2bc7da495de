using System.Collections.Immutable;
using System.Reflection;
using Refine.Specs.Tests.Inputs;

namespace Refine.Specs.Tests.Catalog;

/// <summary>A specification and its library member, closed over the same type arguments so that both can be used.</summary>
internal sealed record Instantiation(MethodInfo Spec, MemberInfo Real, ImmutableDictionary<string, Type> TypeArguments)
{
    public static Instantiation Of(Specification spec, MemberInfo real, bool withReferences = false)
    {
        Type[] ofClass = [.. spec.Method.DeclaringType!.GetGenericArguments().Select(Choose)];
        Type[] ofMethod = [.. spec.Method.GetGenericArguments().Select(parameter => withReferences ? typeof(string) : Choose(parameter))];
        var byName = spec.Method.DeclaringType.GetGenericArguments().Concat(spec.Method.GetGenericArguments())
            .Zip(ofClass.Concat(ofMethod)).ToImmutableDictionary(pair => pair.First.Name, pair => pair.Second);
        return new((MethodInfo)Close(spec.Method, ofClass, ofMethod), Close(real, ofClass, ofMethod), byName);
    }

    private static Type Choose(Type parameter)
    {
        bool needsNull = parameter.DeclaringMethod?.Name.EndsWith("Null", StringComparison.Ordinal) ?? false;
        if (needsNull || parameter.GenericParameterAttributes.HasFlag(GenericParameterAttributes.ReferenceTypeConstraint)) return typeof(string);
        if (parameter.IsDefined(typeof(ParametricAttribute), inherit: false)) return typeof(Token);

        // The only constraint in use comes from SearchValues, which exists for few element types.
        return parameter.GetGenericParameterConstraints().Length > 0 ? typeof(char) : typeof(int);
    }

    private static MemberInfo Close(MemberInfo member, Type[] ofClass, Type[] ofMethod)
    {
        if (ofClass.Length > 0)
        {
            member = member.DeclaringType!.MakeGenericType(ofClass).GetMemberWithSameMetadataDefinitionAs(member);
        }
        return ofMethod.Length > 0 ? ((MethodInfo)member).MakeGenericMethod(ofMethod) : member;
    }
}
