# By pydantic's type of error, with the values of that type's context.

missing: údaj chybí
extra_forbidden: tento klíč sem nepatří
greater_than: hodnota musí být větší než {gt}
greater_than_equal: hodnota musí být nejméně {ge}
less_than: hodnota musí být menší než {lt}
less_than_equal: hodnota smí být nejvýše {le}
multiple_of: hodnota musí být násobkem {multiple_of}
finite_number: hodnota musí být konečné číslo
too_short: položek je {actual_length}, ale má jich být nejméně {min_length}
too_long: položek smí být nejvýše {max_length}
string_type: hodnota musí být text
string_unicode: text obsahuje neplatné znaky
string_too_short: text je příliš krátký (nejmenší počet znaků je {min_length})
string_too_long: text je příliš dlouhý (největší počet znaků je {max_length})
string_pattern_mismatch: text neodpovídá vzoru '{pattern}'
literal_error: hodnota musí být {expected}
enum: hodnota musí být {expected}
union_tag_invalid: "'{tag}' v údaji {discriminator} není žádná z hodnot {expected_tags}"
union_tag_not_found: chybí údaj {discriminator}, který určuje druh záznamu
none_required: hodnota musí zůstat prázdná
bool_type: hodnota musí být true nebo false
bool_parsing: hodnota musí být true nebo false
int_type: hodnota musí být celé číslo
int_parsing: hodnota musí být celé číslo
int_parsing_size: číslo je příliš velké
int_from_float: hodnota musí být celé číslo bez desetinné části
float_type: hodnota musí být číslo
float_parsing: hodnota musí být číslo
decimal_type: hodnota musí být číslo
decimal_parsing: hodnota musí být číslo
decimal_max_digits: číslo má příliš mnoho číslic (nejvýše {max_digits})
decimal_max_places: číslo má příliš mnoho desetinných míst (nejvýše {decimal_places})
decimal_whole_digits: číslo má příliš mnoho číslic před desetinnou čárkou (nejvýše {whole_digits})
date_type: hodnota musí být datum
date_parsing: hodnota musí být datum ve tvaru RRRR-MM-DD
date_from_datetime_parsing: hodnota musí být platné datum
date_from_datetime_inexact: hodnota musí být datum bez času
datetime_type: hodnota musí být datum a čas
datetime_parsing: hodnota musí být platné datum a čas
datetime_from_date_parsing: hodnota musí být platné datum a čas
time_type: hodnota musí být čas
time_parsing: hodnota musí být platný čas
timezone_aware: čas musí uvádět posun proti UTC, například +01:00
dict_type: zde mají být klíče s hodnotami
model_type: zde mají být klíče s hodnotami
model_attributes_type: zde mají být klíče s hodnotami
list_type: zde má být seznam
tuple_type: zde má být seznam
frozen_set_type: zde má být seznam
url_parsing: hodnota musí být platná adresa URL
json_invalid: neplatný JSON ({error})
other: neplatná hodnota ({message})
